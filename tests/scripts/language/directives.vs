{args: -D finish=oak -D coats=2 --ver 25 -I $DIR/include}
PROCEDURE Main;
{ $INCLUDE SIZES.PX }
{$DEBUG}
BEGIN
  {$IF finish = 'oak' & coats > 1} Message(kWidth); {$ELSE} it's not compiled {$ENDIF} {=> 450}
  {$IF ver <> 25} {$IF TRUE} Message('no'); {$ELSE} Message('no'); {$ENDIF} {$ENDIF}
  {$IF unknown = 1 | unknown} Message('no'); {$ENDIF}
  (*$DEFINE more = coats + 1 *) {$IF more = 3} Message('three'); {$ENDIF} {=> three}
END;
Run(Main);
