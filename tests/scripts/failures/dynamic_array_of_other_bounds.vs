{exit: 3}
PROCEDURE Main;
VAR a : DYNARRAY[] OF REAL; b : ARRAY[1..3] OF REAL;
BEGIN ALLOCATE a[1..2]; b := a; END; {error: does not have the bounds}
Run(Main);
