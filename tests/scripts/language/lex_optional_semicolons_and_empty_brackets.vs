PROCEDURE Lean;
VAR n : INTEGER;
  PROCEDURE Bump;
  BEGIN n := n + 1 END;
BEGIN
  n := 0;
  Bump; Bump();
  REPEAT Bump UNTIL n > 4;
  Message(n)
END;
Run(Lean)

{ Free Pascal prints the same for a translation. }
{=> 5}
