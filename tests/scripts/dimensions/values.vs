{ Each kind of dimension shows what it measures, also after a transform. }
{args: -o out.svg -o out.dxf}
{file out.svg: >R25</text>}
{file out.dxf: R25}
PROCEDURE Test;
VAR
  h : HANDLE;
  x, y : REAL;
BEGIN
  LinearDim(10, 10, 40, 50, -10, 0, 771, 771, 0);
  h := LNewObj;
  Message(GetTypeN(h), ' ', GetClass(h), ' ', HasDim(h), ' ', GetDimText(h)); {=> 63 Dimension TRUE 30}
  HRotate(h, 0, 0, 90);
  HScale2D(h, 0, 0, 3, 2, FALSE);
  GetSegPt2(h, x, y);
  Message(GetDimText(h), ' ', x:0:1, ' ', y:0:1); {=> 60 -150.0 80.0}
  LinearDim(10, 10, 40, 50, 10, 1, 771, 771, 0);
  Message(GetDimText(LNewObj)); {=> 40}
  LinearDim(10, 10, 40, 50, 60, 2, 771, 771, 0);
  Message(GetDimText(LNewObj)); {=> 30}
  LinearDim(10, 10, 40, 50, 10, 4, 771, 771, 0);
  Message(GetDimText(LNewObj)); {=> 50}
  AngularDim(10, 0, -10, 10, 0, 0, 30, 771, 771, 0);
  Message(GetDimText(LNewObj)); {=> 135.00°}
  CircularDim(-15, -20, 15, 20, -25, 25, 25, -25, 10, 0, 3, 1025, 4);
  Message(GetDimText(LNewObj)); {=> Ø50}
  CircularDim(0, 0, 15, 20, -25, 25, 25, -25, 10, 1, 3, 1025, 4);
  Message(GetDimText(LNewObj)); {=> R25}
  MoveTo(0, 0);
  LineTo(5, 12);
  Message(HasDim(LNewObj)); {=> FALSE}
  DimText;
  Message(GetDimText(LNewObj)); {=> 13}
  DimArcText; {warning: not an arc}
  ArcByCenter(0, 0, 40, 10, -60);
  DimArcText;
  Message(GetDimText(LNewObj)); {=> 60.00°}
  LinearDim(0, 0, 1, 1, 0, 9, 0, 0, 0); {warning: from 0 to 4, not 9}
END;
Run(Test);
