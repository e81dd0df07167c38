PROCEDURE Main;
VAR
  cubes : ARRAY[0..4] OF INTEGER;
  tags : ARRAY[10..12] OF STRING;
  grid : ARRAY[1..3, 2..5] OF REAL;
  i, j : INTEGER;
  k : LONGINT;
BEGIN
  FOR i := 0 TO 4 DO cubes[i] := i * i * i;
  tags[10] := 'ash'; tags[11] := 'elm'; tags[12] := 'yew';
  FOR i := 1 TO 3 DO FOR j := 2 TO 5 DO grid[i, j] := i * 10 + j / 4;
  k := 11;
  Message(cubes[0], ' ', cubes[4], ' ', cubes[cubes[1] + 2], ' ', tags[k], tags[k + 1]);
  Message(grid[1, 2], ' ', grid[1, 5], ' ', grid[2, 2], ' ', grid[3, 5]);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 0 64 27 elmyew}
{=> 10.5 11.25 20.5 31.25}
