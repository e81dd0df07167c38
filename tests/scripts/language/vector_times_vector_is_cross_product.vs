PROCEDURE Main;
VAR a, b, c : VECTOR;
BEGIN
  a.x := 1; a.y := 2; a.z := 3;
  b.x := 4; b.y := -6; b.z := 5;
  c := a * b;
  Message(c.x, ' ', c.y, ' ', c.z);
END;
Run(Main);

{=> 28 7 -14}
