{ Functions whose REAL result has to be whole may stand where an integer is needed. }
PROCEDURE Main;
VAR a : ARRAY[1..Sqr(3)] OF INTEGER; i : INTEGER;
BEGIN
  i := -7;
  a[Abs(i)] := 5; a[Max(i, 2) + 1] := 6;
  Message(a[7], a[3], ' ', Abs(i) MOD 4, ' ', Sqr(i) DIV 10, ' ', Min(i, 0.5)); {=> 56 3 4 -7}
END;
Run(Main);
