{ Lines and boxes are measured, turned and resized. }
{$VER 31}
PROCEDURE Test;
VAR
  h : HANDLE;
  x, y : REAL;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

BEGIN
  MoveTo(1, 1);
  LineTo(4, 5);
  h := LNewObj;
  Message(HLength(h), ' ', HWidth(h), ' ', HHeight(h)); {=> 5 3 4}
  SetSegPt1(h, 4, 15);
  SetSegPt2(h, -6, 5);
  GetSegPt1(h, x, y);
  Message(x, ' ', y, ' ', HAngle(h)); {=> 4 15 -135}
  SetAngle(h, 90);
  GetSegPt2(h, x, y);
  Message(x:0:3, ' ', y:0:3); {=> 4.000 29.142}
  Get2DPt(h, 1, x, y);
  Message(x:0:3, ' ', y:0:3); {=> 4.000 15.000}
  Rect(0, 1000, 2000, 0);
  h := LNewObj;
  Message(HAreaN(h), ' ', HPerimN(h), ' ', ObjArea(h), ' ', ObjAreaN(h)); {=> 2000000 6000 2 2}
  Get2DPt(h, 3, x, y);
  Message(x, ' ', y); {=> 1000 500}
  SetAngle(h, 90);
  SetWidth(h, 400);
  SetHeight(h, 100);
  Box(h); {=> 950.00 300.00 1050.00 700.00}
  SetWidth(h, 0); {warning: may be zero}
END;
Run(Test);
