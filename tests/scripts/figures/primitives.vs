{ Each primitive has its type, area, perimeter and box. }
{$VER 31}
PROCEDURE Test;
VAR
  x, y : REAL;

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
  Locus(3, 4);
  GetLocPt(LNewObj, x, y);
  Message(GetTypeN(LNewObj), ' ', x, ' ', y); {=> 17 3 4}
  Rect(0, 10, 30, 0);
  Size(LNewObj); {=> 3 300.000 80.000}
  Oval(0, 20, 20, 0);
  Size(LNewObj); {=> 4 314.159 62.832}
  RRect(0, 20, 40, 0, 10, 10);
  Size(LNewObj); {=> 13 778.540 111.416}
  RectangleN(10, 0, 3, 4, 10, 5);
  Box(LNewObj); {=> 6.00 0.00 16.00 11.00}
  Message(HWidth(LNewObj):0:3, ' ', HHeight(LNewObj):0:3, ' ', HAngle(LNewObj):0:3); {=> 10.000 5.000 53.130}
  OvalN(0, 0, 0, 1, 40, 10);
  Box(LNewObj); {=> -10.00 0.00 0.00 40.00}
  RRectangleN(0, 0, 1, 0, 40, 20, 8, 4);
  GetRRDiam(LNewObj, x, y);
  Message(x, ' ', y); {=> 8 4}
  SetRRDiam(LNewObj, 99, 20);
  Message(HArea(LNewObj):0:3); {=> 628.319}
  RegularPolygon(0, 0, 5, 4, 1);
  Size(LNewObj); {=> 5 100.000 40.000}
  RegularPolygon(0, 0, 5, 4, 2);
  Size(LNewObj); {=> 5 50.000 28.284}
  RegularPolygon(0, 0, 5, 2, 2); {warning: sides, not 2}
END;
Run(Test);
