{ Shapes become polygons and polylines. }
{$VER 31}
PROCEDURE Test;
VAR
  circle, h : HANDLE;
  x, y, radius : REAL;
  kind : INTEGER;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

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

  BeginSym('Pair');
  Rect(0, 10, 20, 0);
  Oval(0, 10, 10, 0);
  EndSym;
  Symbol('Pair', 100, 0, 90);
  h := ConvertToPolygon(LNewObj, 16);
  Box(FInGroup(h)); {=> 90.00 0.00 100.00 20.00}
  Message(GetVertNum(NextObj(FInGroup(h)))); {=> 16}
  BeginGroup;
  Oval(0, 10, 10, 0);
  EndGroup;
  Message(GetVertNum(FInGroup(ConvertToPolygon(LNewObj, 40)))); {=> 32}
END;
Run(Test);
