{ After each of these the checker still gets to see the script. }
{exit: 1}
PROCEDURE Main;
VAR n : INTEGER {error: expected `;`, found `m`}
  m : INTEGER {error: expected `;`, found `BEGIN`}
BEGIN
  n = 1; {error: write `:=` instead}
  IF n > 0 Message('positive'); {error: add `THEN` here}
  IF n > 1 THEN m := 2;
  ELSE m := (3 + n; {error: this ELSE has no IF} {error: expected `)`}
  WHILE n > 0 THEN n := n - 1; {error: write `DO` instead}
  m := missing; {error: `missing` is not declared}
END;
Run(Main);
