PROCEDURE Main;
VAR sizes : ARRAY[1..3] OF INTEGER;
  PROCEDURE OnCopy(a : ARRAY[1..3] OF INTEGER);
  BEGIN a[2] := a[1] + a[3]; Message('inside ', a[2]); END;
  PROCEDURE InPlace(VAR a : ARRAY[1..3] OF INTEGER);
  BEGIN a[2] := a[1] * a[3]; END;
BEGIN
  sizes[1] := 4; sizes[2] := 5; sizes[3] := 6;
  OnCopy(sizes); Message(sizes[2]);
  InPlace(sizes); Message(sizes[2]);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> inside 10}
{=> 5}
{=> 24}
