PROCEDURE Main;
BEGIN
  {$IF ver > 17}
  Message('recent');
  {$ENDIF}
  {$IF ver = 17}
  Message('old');
  NoSuchRoutine(1, 2);
  {$INCLUDE include\absent.px}
  {$ENDIF}
  Message('after');
END;
Run(Main);

{=> recent}
{=> after}
