{ Dormers and skylights. The top of this roof lies at 2 over its first edge, and its ridge at 22. }
{args: -o out.stl}
{$VER 31}
PROCEDURE Test;
VAR h, pane : HANDLE; id, edge, kind : INTEGER; a, b, c, d, e, f : REAL; p1, p2 : BOOLEAN; index : LONGINT; plain : REAL;
{$INCLUDE ../space/show.px}
BEGIN
  BeginSym('Pane'); pane := Brick(-1, -1, 0, 1, 1, 0.5); EndSym;
  h := CreateRoof(FALSE, 0, Sqrt(2), 1, 0);
  AppendRoofEdge(h, 0, 0, 45, 0, 0); AppendRoofEdge(h, 100, 0, 90, 0, 0);
  AppendRoofEdge(h, 100, 40, 45, 0, 0); AppendRoofEdge(h, 0, 40, 90, 0, 0);
  plain := CalcVolume(h);
  SetDormerThick(h, 1, 0.5); GetDormerThick(h, a, b); Message(a, ' ', b); {=> 1 0.5}

  id := CreateSkylight(h); SetSkylight(h, id, 1, 90, 10, Name2Index('Pane'));
  GetSkylight(h, id, edge, a, b, index); Message(edge, ' ', a, ' ', b, ' ', Index2Name(index)); {=> 1 90 10 Pane}
  { It takes 2 by 2 out of the roof, and adds its own 2. }
  Message(N(plain - CalcVolume(h))); {=> 3.657}
  RemoveRoofElement(h, id); Message(GetNumRoofElements(h), ' ', FIn3D(h) = NIL); {=> 0 TRUE}

  id := CreateShedDormer(h); SetShedAttributes(h, id, TRUE, 6, 10, 3, 0);
  SetDormerAttributes(h, id, 1, 10, TRUE, 1, Name2Index('Pane'), FALSE, 2);
  ShowBox(h); {=> 0,-2,0 to 100,40,22}
  ShowBox(FIn3D(h)); {=> 9,0.5,7 to 11,2.5,7.5}
  GetShedAttributes(h, id, p1, a, b, c, d); Message(p1, ' ', P(a, b, c), ' ', d); {=> TRUE 6,10,3 0}
  GetDormerAttributes(h, id, edge, a, p1, b, index, p2, c); Message(edge, p1, p2, ' ', P(a, b, c)); {=> 1TRUEFALSE 10,1,2}

  id := CreateGableDormer(h); SetGableAttributes(h, id, TRUE, 8, 10, 4, 40, 50);
  SetDormerAttributes(h, id, 1, 30, TRUE, 1, 0, FALSE, 0);
  ShowBox(h); {=> 0,-3,0 to 100,40,22}
  GetGableAttributes(h, id, p1, a, b, c, d, e); Message(P(c, d, e)); {=> 4,40,50}
  id := CreateHipDormer(h); SetHipAttributes(h, id, FALSE, 8, 10, 1, 30, 35, 45);
  SetDormerAttributes(h, id, 1, 50, TRUE, 2, 0, FALSE, 0);
  GetHipAttributes(h, id, p1, a, b, c, d, e, f); Message(p1, ' ', P(d, e, f)); {=> FALSE 30,35,45}
  id := CreateTrapeziumDormer(h); SetTrapeziumAttributes(h, id, TRUE, 4, 12, TRUE, 6, 0, 0, 10);
  SetDormerAttributes(h, id, 1, 70, FALSE, 10, 0, FALSE, 0);
  GetTrapeziumAttributes(h, id, p1, a, b, p2, c, d, e, f); Message(p2, ' ', P(b, c, f)); {=> TRUE 12,6,10}
  id := CreateBatDormer(h); SetBatAttributes(h, id, TRUE, 4, 14, 4, 1, 1, 10);
  SetDormerAttributes(h, id, 3, 50, TRUE, 3, 0, FALSE, 0);
  GetBatAttributes(h, id, p1, a, b, c, d, e, f); Message(P(b, c, f)); {=> 14,4,10}
  GetRoofElementType(h, id, edge, p1, kind); Message(edge, p1, kind, ' ', GetNumRoofElements(h)); {=> 3TRUE5 5}
  SetShedAttributes(h, id, TRUE, 6, 10, 3, 0); {warning: no element 5 of that kind}
END;
Run(Test);
