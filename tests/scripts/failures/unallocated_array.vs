{exit: 3}
PROCEDURE Main;
VAR a : DYNARRAY[] OF REAL;
BEGIN a[1] := 0; END; {error: the array has no elements}
Run(Main);
