PROCEDURE Main;
VAR
  v, w : VECTOR;
  list : ARRAY[1..3] OF VECTOR;
  grid : ARRAY[1..2, 1..2] OF VECTOR;
  i : INTEGER;
BEGIN
  FOR i := 1 TO 3 DO v[i] := i * 1.5;
  w := v; v.y := 0;
  Message(w.x, ' ', w.y, ' ', w.z, ' ', v[2]);
  list[3] := w; list[3][1] := 8;
  grid[2, 1] := list[3]; grid[2, 1].z := 9;
  Message(list[3].x, ' ', grid[2, 1][1], ' ', grid[2, 1].y, ' ', grid[2, 1][3]);
END;
Run(Main);

{=> 1.5 3 4.5 0}
{=> 8 8 3 9}
