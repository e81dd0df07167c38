{ NURBS surfaces: nets, lofts, rails, trims and shells. }
{$VER 31}
PROCEDURE Test;
VAR h, curve, curves, axis : HANDLE; i, j : INTEGER; x, y, z, a, b, c : REAL;
{$INCLUDE show.px}
BEGIN
  h := CreateNurbsSurface(3, 2, 1, 1);
  FOR i := 0 TO 2 DO FOR j := 0 TO 1 DO NurbsSetPt3D(h, i, j, 2 * i, 3 * j, 0);
  Message(NurbsGetNumPts(h, 1), ' ', NurbsGetNumPts(h, 0), ' ', NurbsNumKnots(h, 1)); {=> 3 2 5}
  NurbsSurfaceEvalPt(h, 0.25, 0.5, x, y, z); Message(P(x, y, z)); {=> 1,1.5,0}
  Message(EvaluateNurbsSurfacePointAndNormal(h, 1, 1, x, y, z, a, b, c), ' ', P(x, y, z), ' ', P(a, b, c)); {=> TRUE 4,3,0 0,0,1}
  ShowBox(CreateOffsetNurbsObjectHandle(h, 2)); {=> 0,0,2 to 4,3,2}
  NurbsGetPt3D(CreateInterpolatedSurface(h, 5, 4, 3, 2), 1, 2, x, y, z); Message(P(x, y, z)); {=> 1,2,0}
  curve := CreateNurbsCurve(0, 0, 5, TRUE, 1); AddVertex3D(curve, 4, 0, 5); AddVertex3D(curve, 0, 3, 5);
  Message(TrimNurbsSurface(h, curve)); {=> TRUE}
  ShowSolid(h); {=> 113: 0 6}
  ShowSolid(CreateShell(h, 2)); {=> 84: 12 36}

  curves := NIL;
  BeginGroupN(curves);
    Rect(0, 4, 4, 0); h := ConvertToNURBS(LNewObj, FALSE);
    Rect(1, 3, 3, 1); Move3DObj(ConvertToNURBS(LNewObj, FALSE), 0, 0, 3);
  EndGroup;
  ShowSolid(CreateLoftSurfaces(curves, TRUE, FALSE, FALSE)); {=> 113: 0 37.947}
  ShowSolid(CreateLoftSurfaces(curves, FALSE, FALSE, TRUE)); {=> 84: 28 57.947}

  axis := CreateNurbsCurve(0, 0, 0, TRUE, 1); AddVertex3D(axis, 0, 0, 1);
  curve := CreateNurbsCurve(2, 0, 0, TRUE, 1); AddVertex3D(curve, 1, 0, 5);
  Oval(-2, 3, 2, -3);
  ShowBox(RevolveWithRail(curve, ConvertToNURBS(LNewObj, FALSE), axis)); {=> -2,-3,0 to 2,3,5}

  DSelectAll;
  curve := CreateNurbsCurve(0, 0, 0, TRUE, 1); AddVertex3D(curve, 4, 0, 0); AddVertex3D(curve, 4, 0, 3);
  Message(CreateSurfacefromCurvesNetwork); {=> FALSE}
  curve := CreateNurbsCurve(0, 0, 0, TRUE, 1); AddVertex3D(curve, 4, 0, 3);
  Message(CreateSurfacefromCurvesNetwork); {=> TRUE}
  ShowSolid(LNewObj); {=> 113: 0 6}
  h := CreateNurbsSurface(2, 2, 2, 1); {warning: a degree of 2 needs more than 2 points}
END;
Run(Test);
