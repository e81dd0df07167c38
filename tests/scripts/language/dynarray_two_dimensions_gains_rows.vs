PROCEDURE Main;
VAR
  grid : DYNARRAY[,] OF INTEGER;
  i, j, rows : INTEGER;
BEGIN
  rows := 2;
  ALLOCATE grid[1..rows, 1..3];
  FOR i := 1 TO rows DO FOR j := 1 TO 3 DO grid[i, j] := i * 10 + j;
  ALLOCATE grid[1..rows + 2, 1..3];
  grid[4, 3] := 43;
  Message(grid[1, 1], ' ', grid[1, 3], ' ', grid[2, 1], ' ', grid[2, 3], ' ', grid[4, 3]);
END;
Run(Main);

{=> 11 13 21 23 43}
