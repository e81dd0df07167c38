{ Each kind of vertex draws its curve. }
{$VER 31}
PROCEDURE Test;
VAR
  x, y, radius : REAL;
  kind : INTEGER;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  BeginPoly;
  AddPoint(0, 0);
  ArcTo(50, 0, 10);
  AddPoint(50, 20);
  EndPoly;
  Message(HPerim(LNewObj):0:3, ' ', GetPolylineArcMaxRadius(LNewObj, 2):0:3); {=> 65.708 20.000}
  BeginPoly;
  AddPoint(0, 0);
  CurveTo(3, 8);
  AddPoint(6, 0);
  EndPoly;
  Message(HArea(LNewObj):0:3, ' ', HHeight(LNewObj):0:3); {=> 16.000 4.000}
  { A natural spline over two equal spans covers five eighths of its box. }
  BeginPoly;
  AddPoint(0, 0);
  CurveThrough(4, 3);
  AddPoint(8, 0);
  EndPoly;
  Message(HArea(LNewObj):0:3, ' ', HHeight(LNewObj):0:3); {=> 15.000 3.000}
  BeginPoly;
  Add2DVertex(0, 0, 0, 0);
  Add2DVertex(8, 4, 4, 0);
  Add2DVertex(10, 0, 0, 0);
  Add2DVertex(9, 9, 7, 0); {warning: from 0 to 4, not 7}
  EndPoly;
  GetPolylineVertex(LNewObj, 2, x, y, kind, radius);
  Message(kind, ' ', radius:0:3, ' ', HPerim(LNewObj):0:3); {=> 4 5.000 15.708}
  ClosePoly;
  Smooth(3);
  Poly(0, 0, 10, 0, 10, 10, 0, 10);
  Size(LNewObj); {=> 21 78.540 31.416}
END;
Run(Test);
