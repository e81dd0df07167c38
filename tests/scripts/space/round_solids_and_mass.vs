{ Spheres and cones, the units of measures, and moments. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; x, y, z : REAL;
{$INCLUDE show.px}
BEGIN
  h := CreateSphere(1, 2, 3, 3);
  ShowSolid(h); {=> 95: 113.097 113.097}
  ShowBox(h); {=> -2,-1,0 to 4,5,6}
  h := CreateHemisphere(0, 0, 0, 3, 0, 0);
  ShowSolid(h); {=> 95: 56.549 84.823}
  ShowBox(h); {=> 0,-3,-3 to 3,3,3}
  h := CreateCone(0, 0, 5, 0, 0, 1, 3);
  ShowSolid(h); {=> 95: 37.699 75.398}
  ShowBox(h); {=> -3,-3,1 to 3,3,5}

  { The units of volume and area are the cubic and the square metre. }
  h := Brick(0, 0, 0, 2000, 3000, 4000);
  Message(ObjVolume(h), ' ', ObjSurfaceArea(h), ' ', ObjSurfAreaInWorldC(h)); {=> 24 52 52000000}
  h := Brick(1, 1, 1, 3, 4, 5);
  Message(Centroid3D(h, x, y, z), ' ', P(x, y, z)); {=> TRUE 2,2.5,3}
  Message(Moments3D(h, x, y, z), ' ', P(x, y, z)); {=> TRUE 50,40,26}
  Set3DRot(h, 0, 0, 45, 0, 0, 0);
  Message(Products3D(h, x, y, z), ' ', P(x, y, z)); {=> TRUE -5,0,0}
  Poly3D(0, 0, 0, 1, 0, 0, 0, 1, 0);
  Message(Centroid3D(LNewObj, x, y, z)); {=> FALSE}
END;
Run(Test);
