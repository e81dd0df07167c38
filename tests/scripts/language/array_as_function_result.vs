PROCEDURE Main;
VAR low, high : ARRAY[1..4] OF LONGINT;
  FUNCTION Multiples(base : LONGINT) : ARRAY[1..4] OF LONGINT;
  VAR
    made : ARRAY[1..4] OF LONGINT;
    i : INTEGER;
  BEGIN
    FOR i := 1 TO 4 DO made[i] := base * i;
    Multiples := made;
  END;
BEGIN
  low := Multiples(3); high := Multiples(50000);
  Message(low[1], ' ', low[4], ' ', high[1], ' ', high[4]);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 3 12 50000 200000}
