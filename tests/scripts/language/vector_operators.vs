PROCEDURE Main;
VAR a, b : VECTOR;
  PROCEDURE Show(v : VECTOR);
  BEGIN Message(v.x, ' ', v.y, ' ', v.z); END;
BEGIN
  a.x := 1; a.y := 2; a.z := 3;
  b.x := 4; b.y := -6; b.z := 5;
  Show(a + b); Show(a - b); Show(-a);
  Show(a * 2.5); Show(3 * a); Show(b / 2);
  Show(a + 2 * (b - a));
END;
Run(Main);

{=> 5 -4 8}
{=> -3 8 -2}
{=> -1 -2 -3}
{=> 2.5 5 7.5}
{=> 3 6 9}
{=> 2 -3 2.5}
{=> 7 -14 7}
