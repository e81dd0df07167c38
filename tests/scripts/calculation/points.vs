{ Distances, comparisons and projections. }
PROCEDURE Test;
VAR
  p, q : VECTOR;
  left, top, right, bottom : REAL;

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
  Message(Distance(1, 1, 4, 5), ' ', Distance3D(0, 0, 0, 2, 3, 6)); {=> 5 7}
  Message(Eq(1, 1.05, 0.1), ' ', Eq(1, 1.2, 0.1), ' ', EqPercent(200, 201, 1), ' ', EqPercent(2, 3, 1)); {=> TRUE FALSE TRUE FALSE}
  p := At(1, 2);
  q := p;
  q.z := 0.5;
  Message(EqPt(p, q, 0.1), ' ', EqPt2D(p, q, 0), ' ', EqPt3D(p, q, 0.5), ' ', EqPt3D(p, q, 0.6)); {=> TRUE FALSE FALSE TRUE}
  Message(EqualPt(0.3, 1, 0.1 + 0.2, 1), ' ', EqualPt(1, 1, 1, 1.000001)); {=> TRUE FALSE}
  Message(EqualRect(0, 2, 2, 0, 2, 2, 0, 0), ' ', EqualRect(0, 2, 2, 0, 0, 2, 3, 0)); {=> TRUE FALSE}
  Message(PtInRect(2, 1, 0, 2, 2, 0), ' ', PtInRect(3, 1, 0, 2, 2, 0)); {=> TRUE FALSE}
  UnionRect(0, 2, 2, 0, 5, 1, 7, -4, left, top, right, bottom);
  Message(left, ' ', top, ' ', right, ' ', bottom); {=> 0 2 7 -4}
  Message(PtOnLine(p, At(0, 0), At(2, 4), 0), ' ', PtOnLine(At(3, 6), At(0, 0), At(2, 4), 0.1)); {=> TRUE FALSE}
  Message(PtOnArc(At(3, 4), At(0, 0), 5, 0, 90, 0.01), ' ', PtOnArc(At(3, -4), At(0, 0), 5, 0, 90, 0.01)); {=> TRUE FALSE}
  Show(PtPerpLine(At(10, 0), At(0, 0), At(1, 1))); {=> 5.000 5.000}
  Show(PtPerpCircle(At(7, 9), At(1, 1), 5)); {=> 4.000 5.000}
  p := PtPerpLine3D(q, At(0, 0), q * 4);
  Message(p.z:0:3); {=> 0.500}
  Show(RelativeCoords(At(0, 5), At(1, 2), At(1, 9))); {=> 3.000 1.000}
  Show(ThreePtCenter(At(6, 2), At(4, 6), At(1, -3))); {=> 1.000 2.000}
  p := ThreePtCenter(At(0, 0), At(1, 1), At(2, 2)); {warning: lie in a line}
END;
Run(Test);
