{ Lines, circles and ellipses meet. }
PROCEDURE Test;
VAR
  p, q, r, s : VECTOR;
  a, b : BOOLEAN;

  FUNCTION At(x, y : REAL) : VECTOR;
  VAR v : VECTOR;
  BEGIN
    v.x := x;
    v.y := y;
    At := v;
  END;

  PROCEDURE Show(v : VECTOR);
  BEGIN
    Message(v.x:0:3, ' ', v.y:0:3);
  END;

BEGIN
  LineLineIntersection(At(0, 0), At(1, 1), At(0, 6), At(6, 0), a, b, p);
  Message(a, ' ', b, ' ', p.x, ' ', p.y); {=> FALSE FALSE 3 3}
  LineLineIntersection(At(0, 0), At(1, 1), At(0, 6), At(2, 8), a, b, p);
  Message(a); {=> TRUE}
  IF LineCircleIntersect(At(0, 4), At(1, 4), At(0, 0), 5, p, q) THEN Message(p.x, ' ', q.x); {=> -3 3}
  Message(LineCircleIntersect(At(0, 6), At(1, 6), At(0, 0), 5, p, q)); {=> FALSE}
  IF CircleCircleInters(At(0, 0), At(8, 0), 5, 5, p, q) THEN Message(p.x, ' ', p.y, ' ', q.y); {=> 4 3 -3}
  Message(CircleCircleInters(At(0, 0), At(0, 0), 5, 5, p, q)); {=> FALSE}
  LineEllipseIntersect(At(0, 3), At(20, 3), At(10, 5), At(-10, -5), p, a, q, b);
  Message(p.x:0:3, ' ', a, ' ', q.x:0:3, ' ', b); {=> -8.000 FALSE 8.000 TRUE}
  Message(EllipseEllipseIntersect(At(-20, 15), At(20, -15), At(-15, 20), At(15, -20), p, q, r, s)); {=> 4}
  Show(q); {=> -12.000 12.000}
  IF OverlapLineLine(At(0, 0), At(10, 0), At(15, 0), At(4, 0), p, q, 0.01) THEN Message(p.x, ' ', q.x); {=> 4 10}
  Message(OverlapLineLine(At(0, 0), At(10, 0), At(4, 1), At(15, 1), p, q, 0.01)); {=> FALSE}
  IF OverlapLineArc(At(-9, 3), At(9, 3), At(0, 0), 5, 0, 180, p, q, 0.01) THEN Message(p.x:0:3, ' ', q.x:0:3); {=> -4.000 4.000}
END;
Run(Test);
