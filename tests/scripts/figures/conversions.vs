{ Shapes become polygons and polylines. }
PROCEDURE Test;
VAR
  circle, h : HANDLE;
  x, y, radius : REAL;
  kind : INTEGER;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  Oval(-10, 10, 10, -10);
  circle := LNewObj;
  h := ConvertToPolygon(circle, 8);
  Message(GetTypeN(h), ' ', GetVertNum(h), ' ', HArea(h):0:3); {=> 5 8 282.843}
  h := MakePolygon(circle);
  Message(GetVertNum(h), ' ', NextObj(circle) = h); {=> 128 TRUE}
  Size(MakePolyline(circle)); {=> 21 314.159 62.832}
  h := ConvertToArcPolyline(circle, 0);
  GetPolylineVertex(h, 2, x, y, kind, radius);
  Message(x:0:3, ' ', y:0:3, ' ', kind, ' ', radius:0:3); {=> 10.000 10.000 3 10.000}
  Message(GetVertNum(Polygonize(circle, 11, FALSE))); {=> 6}
  Rect(0, 10, 30, 0);
  h := LNewObj;
  Message(GetVertNum(Polygonize(h, 5, TRUE)), ' ', GetVertNum(Polygonize(h, 5, FALSE))); {=> 16 4}
  Size(ConvertToPolyline(h)); {=> 5 300.000 80.000}
  h := Polygonize(h, 0, TRUE); {warning: vertices}
END;
Run(Test);
