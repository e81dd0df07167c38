{ Extrudes of every kind, measured against their formulas. }
{$VER 31}
PROCEDURE Test;
VAR h, path : HANDLE;
{$INCLUDE show.px}
BEGIN
  ShowSolid(Brick(0, 0, 2, 4, 3, 7)); {=> 24: 60 94}
  Oval(0, 2, 2, 0);
  h := HExtrude(LNewObj, 0, 10);
  ShowSolid(h); {=> 24: 31.416 69.115}
  Message(GetTypeN(FIn3D(h))); {=> 4}
  { An edited profile shows at once. }
  HScale2D(FIn3D(h), 0, 0, 2, 1, FALSE);
  ShowBox(h); {=> 0,0,0 to 4,2,10}
  { An open profile gives a sheet. }
  BeginXtrd(0, 2); MoveTo(0, 0); LineTo(3, 4); EndXtrd;
  ShowSolid(LNewObj); {=> 24: 0 10}

  BeginMXtrd(0, 3); Rect(0, 4, 4, 0); Rect(1, 3, 3, 1); EndMXtrd;
  ShowSolid(LNewObj); {=> 38: 28 57.947}
  BeginMXtrd(0, 4); Rect(0, 6, 6, 0); Locus(3, 3); EndMXtrd;
  ShowSolid(LNewObj); {=> 38: 48 96}

  Rect(0, 6, 6, 0); h := LNewObj;
  ShowSolid(CreateTaperedExtrd2(h, 45, 1)); {=> 84: 25.333 80.284}
  ShowBox(CreateTaperedExtrude(h, -45, 1)); {=> -1,-1,0 to 7,7,1}
  ShowBox(CreateTaperedExtrude(h, 45, 10)); {=> 0,0,0 to 6,6,3}

  path := CreateNurbsCurve(0, 0, 0, TRUE, 1);
  AddVertex3D(path, 10, 0, 0); AddVertex3D(path, 10, 10, 0);
  Rect(50, 54, 52, 50); h := LNewObj;
  ShowSolid(ExtrudeAlongPath(path, h)); {=> 84: 160 256}
  ShowBox(CreateExtrudeAlongPath(path, h)); {=> 0,-1,-2 to 11,10,2}
END;
Run(Test);
