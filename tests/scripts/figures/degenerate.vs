{ Shapes without extent, or with too much, give no result and do no harm. }
PROCEDURE Test;
VAR
  dot, huge : HANDLE;
BEGIN
  Oval(1, 1, 1, 1);
  dot := LNewObj;
  Oval(-1e300, 1e300, 1e300, 0);
  huge := LNewObj;
  Message(OffsetPolyN(dot, 1, TRUE) = NIL, ' ', OffsetPolyN(huge, 1, FALSE) = NIL); {=> TRUE TRUE}
  Message(AddSurface(dot, dot) = NIL, ' ', IntersectSurface(dot, huge) = NIL); {=> TRUE TRUE}
  Message(PtInPoly(1, 1, dot), ' ', PtInPoly(1, 2, dot)); {=> TRUE FALSE}
  dot := Cloud(huge, 1, 2, 1, TRUE, TRUE); {warning: the radii must}
  Message(NumObj(ActLayer)); {=> 2}
END;
Run(Test);
