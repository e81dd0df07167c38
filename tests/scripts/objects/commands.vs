{ Commands turn, scale, flip and copy the selection as a whole. }
PROCEDURE Test;
VAR a, b : HANDLE;

PROCEDURE ShowBox(h : HANDLE);
VAR left, top, right, bottom : REAL;
BEGIN
  GetBBox(h, left, top, right, bottom);
  Message(left:0:1, ' ', top:0:1, ' ', right:0:1, ' ', bottom:0:1);
END;

BEGIN
  Rect(0, 2, 2, 0); a := LNewObj;
  Rect(6, 4, 8, 0); b := LNewObj;
  FlipHor; ShowBox(a); {=> 6.0 2.0 8.0 0.0}
  FlipVer; ShowBox(a); {=> 6.0 4.0 8.0 2.0}
  Scale(2, 0.5); ShowBox(a); {=> 8.0 3.0 12.0 2.0}
  Scale(0, 1); {warning: factor is zero}
  SetDSelect(b);
  RotatePoint(0, 0, 90); ShowBox(a); {=> -3.0 12.0 -2.0 8.0}
  Locus(0, 8); Rotate(180); ShowBox(a); {=> 2.0 8.0 3.0 4.0}
  SetDSelect(LNewObj);
  Duplicate(10, 0); ShowBox(FSActLayer); {=> 12.0 8.0 13.0 4.0}
  Message(Selected(a), NextObj(a) = FSActLayer); {=> FALSETRUE}
END;
Run(Test);
