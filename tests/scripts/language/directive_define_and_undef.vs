PROCEDURE Main;
{$DEFINE finish = 2}
{$IF finish = 2}
CONST kCoats = 3;
{$ENDIF}
{$IF finish = 1}
CONST kCoats = 1;
{$ENDIF}
BEGIN
  Message(kCoats);
  {$IF finish = 2 & ver > 17} Message('both hold'); {$ENDIF}
  {$IF finish = 1 & ver > 17} Message('never'); {$ENDIF}
  {$UNDEF finish}
  {$DEFINE finish = 1}
  {$IF finish = 2} Message('never'); {$ENDIF}
  {$IF finish = 1} Message('defined anew'); {$ENDIF}
END;
Run(Main);

{=> 3}
{=> both hold}
{=> defined anew}
