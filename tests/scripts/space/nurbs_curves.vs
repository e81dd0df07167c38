{ NURBS curves: editing, evaluation, conversion, offsets and extension. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; x, y, z, u : REAL; piece : LONGINT; fit : BOOLEAN;
{$INCLUDE show.px}
BEGIN
  h := CreateNurbsCurve(1, 0, 0, TRUE, 2); AddVertex3D(h, 9, 9, 9); AddVertex3D(h, 0, 1, 0);
  NurbsSetPt3D(h, 0, 1, 1, 1, 0);
  NurbsCurveEvalPt(h, 0, 0.5, x, y, z); Message(P(x, y, z)); {=> 0.75,0.75,0}
  NurbsSetWeight(h, 0, 1, Sqrt(0.5));
  NurbsGetWeight(h, 0, 1, u); NurbsCurveEvalPt(h, 0, 0.5, x, y, z); Message(N(u), ' ', P(x, y, z)); {=> 0.707 0.707,0.707,0}
  Message(NurbsCurveGetNumPieces(h), ' ', NurbsDegree(h, 0), ' ', NurbsGetNumPts(h, 0), ' ', NurbsNumKnots(h, 0)); {=> 1 2 3 6}
  Message(GetPointAndParameterOnNurbsCurveAtGivenLength(h, 1 / 3, x, y, z, u, piece), ' ', P(x, y, z)); {=> TRUE 0.866,0.5,0}
  Message(GetParameterOnNurbsCurve(h, 5, 5, 2, u, piece), ' ', N(u), ' ', piece); {=> TRUE 0.5 0}
  Message(GetNurbsObjectDistanceFromPoint(h, 3, 4, u), ' ', N(u)); {=> TRUE 4}
  ShowBox(CreateOffsetNurbsObjectHandle(h, 0.01)); {=> 0,0,0 to 1.01,1.01,0}
  h := ExtendNurbsCurve(h, Pi / 2, FALSE, FALSE);
  h := ExtendNurbsCurve(h, 2, TRUE, TRUE);
  ShowBox(h); {=> -1,-2,0 to 1,1,0}

  h := CreateNurbsCurve(0, 0, 0, FALSE, 3); AddVertex3D(h, 1, 1, 0); AddVertex3D(h, 2, 0, 0);
  NurbsCurveType(h, 0, fit); NurbsCurveEvalPt(h, 0, 0.5, x, y, z); Message(fit, ' ', P(x, y, z)); {=> TRUE 1,1,0}
  NurbsDelVertex(h, 0, 1);
  NurbsGetPt3D(h, 0, 1, x, y, z); Message(P(x, y, z)); {=> 2,0,0}

  h := CreateNurbsCurve(0, 0, 0, TRUE, 1); AddVertex3D(h, 1, 1, 0); AddVertex3D(h, 2, 0, 0);
  NurbsKnot(h, 0, 2, u); NurbsSetKnot(h, 0, 2, 0.25);
  NurbsCurveEvalPt(h, 0, 0.25, x, y, z); Message(u, ' ', P(x, y, z)); {=> 0.5 1,1,0}

  Rect(0, 2, 4, 0);
  h := ConvertToNURBS(LNewObj, TRUE);
  Message(GetTypeN(PrevObj(h)), ' ', GetTypeN(h), ' ', NurbsCurveGetNumPieces(h)); {=> 3 111 4}
  ShowBox(CreateOffsetNurbsObjectHandle(h, 1)); {=> -1,-1,0 to 5,3,0}
  h := CreateNurbsCurve(0, 0, 0, TRUE, 0); {warning: the degree must be from 1}
END;
Run(Test);
