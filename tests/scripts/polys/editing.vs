{ Vertices count from 1, but their visibility from 0. }
{$VER 31}
PROCEDURE Test;
VAR
  h : HANDLE;
  x, y : REAL;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  ClosePoly;
  Poly(0, 0, 30, 0, 30, 10);
  h := LNewObj;
  InsertVertex(h, 0, 40, 4, 0, 0);
  SetPolyPt(h, 3, 30, 40);
  Size(h); {=> 5 1200.000 140.000}
  Message(CalcPolySegLen(h, 1, 3), ' ', CalcPolySegLen(h, 4, 2)); {=> 70 70}
  DelVertex(h, 1);
  GetPolyPt(h, 1, x, y);
  Message(x, ' ', y, ' ', HPerim(h)); {=> 30 0 120}
  GetPolyPt(h, 4, x, y); {warning: no vertex 4}
  SetPolyClosed(h, FALSE);
  Message(HPerim(h), ' ', GetVertexVisibility(h, 2)); {=> 70 FALSE}
  SetPolylineVertex(h, 2, 30, 40, 3, 10, TRUE);
  Message(GetTypeN(h), ' ', HPerim(h):0:3); {=> 21 65.708}

  BeginPoly;
  LineTo(0, 0);
  LineTo(30, 0);
  MoveTo(30, 40);
  EndPoly;
  h := LNewObj;
  Size(h); {=> 21 600.000 80.000}
  SetVertexVisibility(h, 1, TRUE);
  SetVertexVisibility(h, 0, FALSE);
  Message(HPerim(h), ' ', GetVertexVisibility(h, 0), ' ', GetVertexVisibility(h, 1)); {=> 90 FALSE TRUE}
END;
Run(Test);
