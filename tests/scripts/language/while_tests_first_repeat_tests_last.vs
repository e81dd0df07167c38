PROCEDURE Main;
VAR n, steps : INTEGER;
BEGIN
  n := 27; steps := 0;
  WHILE n <> 1 DO BEGIN
    IF n MOD 2 = 0 THEN n := n DIV 2 ELSE n := 3 * n + 1;
    steps := steps + 1;
  END;
  Message(steps);
  WHILE n > 1 DO Message('never');
  REPEAT Message('once'); UNTIL n = 1;
  REPEAT
    n := n * 3;
    steps := steps - 1;
  UNTIL n > 100;
  Message(n, ' ', steps);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 111}
{=> once}
{=> 243 106}
