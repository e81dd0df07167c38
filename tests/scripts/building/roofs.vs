{ Roof faces, and roofs with hips, gables and mitres. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; a, b, c, d, e, f, g : REAL; i, j : INTEGER; walls : BOOLEAN;
{$INCLUDE ../space/show.px}
BEGIN
  BeginRoof(0, 0, 5, 0, 0, 1, 3, 4, 1, 0); Rect(0, 8, 5, 4); EndGroup; h := LNewObj;
  ShowBox(h); {=> 0,4,3 to 5,8,6}
  ShowSolid(h); {=> 71: 0 25}
  SetObjectVariableReal(h, 173, 2);
  Message(N(CalcVolume(h))); {=> 50}
  SetObjectVariableInt(h, 180, 4);
  ShowBox(h); {=> 0,2.8,3 to 5,8,8.5}
  GetRoofFaceAttrib(h, a, b, i, j, c, d); Message(a, b, i, j, c, d); {=> 344102}
  Move3DObj(h, 1, 0, 2);
  GetRoofFaceCoords(h, a, b, c, d, e, f, g); Message(a, b, c, d, e, f, g); {=> 1060211}

  h := CreateRoof(FALSE, 0, Sqrt(2), 1, 0);
  AppendRoofEdge(h, 0, 0, 45, 1, 10); AppendRoofEdge(h, 20, 0, 45, 1, 10);
  AppendRoofEdge(h, 20, 8, 45, 1, 10); AppendRoofEdge(h, 0, 8, 45, 1, 10);
  ShowBox(h); {=> -1,-1,10 to 21,9,17}
  Message(GetTypeN(h), ' ', GetRoofVertices(h), ' ', N(CalcVolume(h))); {=> 83 4 440}
  SetRoofEdge(h, 2, 20, 0, 90, 3, 10);
  Message(GetRoofEdge(h, 2, a, b, c, d, e), ' ', a, ' ', c, ' ', d, ' ', N(CalcVolume(h))); {=> TRUE 20 90 3 480}
  SetRoofAttributes(h, FALSE, 3, Sqrt(2), 2, 0);
  ShowBox(h); {=> -3,-3,10 to 23,11,17}
  Message(GetRoofAttributes(h, walls, a, b, i, c), walls, a, ' ', N(b), ' ', i); {=> TRUEFALSE3 1.414 2}
  Message(RemoveRoofEdge(h, 4), RemoveRoofEdge(h, 4), GetRoofVertices(h)); {=> TRUEFALSE3}
END;
Run(Test);
