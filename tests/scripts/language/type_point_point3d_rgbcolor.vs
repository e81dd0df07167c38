PROCEDURE Main;
VAR
  p, q : POINT;
  r : POINT3D;
  tint : RGBCOLOR;
BEGIN
  p.x := 1.5; p.y := -2; q := p; p.x := 9;
  r.x := q.x; r.y := q.y; r.z := p.x;
  tint.red := 65535; tint.green := 32768; tint.blue := 1;
  Message(r.x, ' ', r.y, ' ', r.z);
  Message(tint.red + tint.green + tint.blue);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 1.5 -2 9}
{=> 98304}
