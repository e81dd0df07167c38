{ Rotations apply about X, then Y, then Z. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; x, y, z : REAL; mirrored : BOOLEAN;
{$INCLUDE show.px}
BEGIN
  h := Brick(0, 0, 0, 1, 2, 3);
  Set3DRot(h, 90, 0, 90, 0, 0, 0);
  ShowBox(h); {=> 0,0,0 to 3,1,2}
  SetRot3D(h, 10, 20, 30, 0, 0, 0);
  Message(Get3DOrientation(h, x, y, z, mirrored), ' ', P(x, y, z), ' ', mirrored); {=> TRUE 10,20,30 FALSE}
  SetRot3D(h, 0, 0, 0, 0, 0, 0);
  Set3DInfo(h, 4, 3, 10);
  ShowBox(h); {=> -1,-1,0 to 2,3,10}
  Get3DInfo(h, y, x, z); Message(P(x, y, z)); {=> 3,4,10}

  BeginXtrd(0, 1); ClosePoly; Poly(0, 0, 3, 0, 0, 3); EndXtrd;
  h := LNewObj;
  Flip3DObj(h, TRUE);
  Message(Centroid3D(h, x, y, z), ' ', P(x, y, z), ' ', CalcVolume(h)); {=> TRUE 2,1,0.5 4.5}
  Message(Get3DOrientation(h, x, y, z, mirrored), ' ', mirrored); {=> TRUE TRUE}
  Wall(0, 0, 1000, 0);
  Set3DRot(LNewObj, 45, 0, 0, 0, 0, 0); {warning: a wall cannot be tilted}
END;
Run(Test);
