{exit: 3}
PROCEDURE Main;
VAR a : ARRAY[1..2] OF REAL; i : INTEGER; x : REAL;
BEGIN
  FOR i := 1 TO 9 DO BEGIN
    Message(a[i DIV 9 + 1]); {=> 0} {=> 0}
    IF i = 2 THEN x := x + a[200000000]; {warning: fails when reached} {error: index 200000000}
  END;
END;
Run(Main);
