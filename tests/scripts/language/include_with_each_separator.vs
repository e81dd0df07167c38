PROCEDURE Main;
{$INCLUDE include\sizes.px}
VAR n : INTEGER;
{$INCLUDE include:deep:doubler.px}
BEGIN
  n := Doubled(kWidth);
  {$INCLUDE include/bump.px}
  Message(n);
END;
Run(Main);

{=> 901}
