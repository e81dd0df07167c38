{ With offsets, a polygon starts at the pen. }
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
  Poly(0, 0, 30, 0, 30, 40);
  Message(IsPolyClosed(LNewObj), ' ', HPerim(LNewObj)); {=> FALSE 70}
  MoveTo(5, 5);
  Poly(10, #0, 20, #90);
  Box(LNewObj); {=> 5.00 5.00 15.00 25.00}
  MoveTo(2, 2);
  Relative;
  Poly(3, 0, 0, 3, -3, 0, 0, -3);
  Message(GetVertNum(LNewObj), ' ', IsPolyClosed(LNewObj), ' ', HArea(LNewObj)); {=> 4 TRUE 9}
  BeginPoly;
  AddPoint(1, 1);
  LineTo(4, 0);
  Line(0, 3);
  ClosePoly;
  EndPoly;
  Size(LNewObj); {=> 5 6.000 12.000}
  PenLoc(x, y);
  Message(x, ' ', y); {=> 7 6}
  AddPoint(1, 1); {warning: `BeginPoly` has not been called}
  BeginPoly;
  EndPoly; {warning: at least two vertices}
END;
Run(Test);
