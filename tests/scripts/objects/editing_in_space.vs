{ Moving, turning and scaling in three dimensions. }
PROCEDURE Test;
VAR h : HANDLE;

PROCEDURE ShowCentre;
VAR x, y, z : REAL;
BEGIN
  Get3DCntr(h, x, y, z);
  Message(x:0:1, ' ', y:0:1, ' ', z:0:1);
END;

BEGIN
  Move3D(1, 1, 1); {warning: there is no 3D object}
  BeginXtrd(0, 6); Rect(0, 4, 2, 0); EndXtrd; h := LNewObj;
  Locus(0, 0);
  Move3D(0, 0, 1); ShowCentre; {=> 1.0 2.0 4.0}
  Rotate3D(90, 0, 90); ShowCentre; {=> 4.0 1.0 2.0}
  Move3DObj(h, 1, 1, 1); ShowCentre; {=> 5.0 2.0 3.0}
  HScale3D(h, 0, 0, 0, 1, 2, 3); ShowCentre; {=> 5.0 4.0 9.0}
  HScale3D(h, 0, 0, 0, -1, 1, 1); {warning: negative}
  Message(IsObjectFlipped(h)); {=> FALSE}
  MirrorXY3D; ShowCentre; {=> 5.0 4.0 -9.0}
  Message(IsObjectFlipped(h)); {=> TRUE}
  SetLayerElevation(CreateLayer('Upper', 1), 100, 0);
  h := CreateDuplicateObjN(h, GetLayerByName('Upper'), TRUE); ShowCentre; {=> 5.0 4.0 -9.0}
  h := CreateDuplicateObjN(h, FLayer, FALSE); ShowCentre; {=> 5.0 4.0 91.0}
  h := CreateCone(0, 0, 0, 0, 0, 10, 5);
  HScale3D(h, 0, 0, 0, 1, 2, 3); {warning: three equal factors}
END;
Run(Test);
