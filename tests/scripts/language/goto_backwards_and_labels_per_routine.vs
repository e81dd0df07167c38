PROCEDURE Main;
LABEL 1, 2;
VAR n : INTEGER;
  FUNCTION Clamped(v : INTEGER) : INTEGER;
  LABEL 1;
  BEGIN
    Clamped := v;
    IF v <= 4 THEN GOTO 1;
    Clamped := 4;
    1: v := 0;
  END;
BEGIN
  n := 0;
  1: n := n + 3;
  Message(Clamped(n));
  IF n < 9 THEN GOTO 1;
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 3}
{=> 4}
{=> 4}
