{ 3D loci, polygons and meshes, and conversions among them. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; x, y, z : REAL;
{$INCLUDE show.px}
BEGIN
  Locus3D(1, 2, 3); Move3DObj(LNewObj, 1, 1, 1);
  GetLocus3D(LNewObj, x, y, z); Message(P(x, y, z)); {=> 2,3,4}

  BeginPoly3D; Add3DPt(0, 0, 0); Add3DPt(4, 0, 0); Add3DPt(4, 0, 3); EndPoly3D;
  h := LNewObj;
  ShowSolid(h); {=> 25: 0 6}
  AddVertex3D(h, 0, 0, 3);
  SetPolyPt3D(h, 0, -2, 0, 0);
  GetPolyPt3D(h, 3, x, y, z); Message(GetVertNum(h), ' ', P(x, y, z), ' ', CalcSurfaceArea(h)); {=> 4 0,0,3 15}
  GetPolyPt3D(h, 4, x, y, z); {warning: there is no vertex 4}

  BeginMesh;
    Poly3D(0, 0, 0, 0, 3, 0, 2, 0, 0); Poly3D(0, 0, 0, 2, 0, 0, 0, 0, 1);
    Poly3D(0, 0, 0, 0, 0, 1, 0, 3, 0); Poly3D(2, 0, 0, 0, 3, 0, 0, 0, 1);
  EndMesh;
  h := LNewObj;
  ShowSolid(h); {=> 40: 1 9}
  GetMeshVertex(h, 3, x, y, z); Message(GetMeshVertsCnt(h), ' ', P(x, y, z)); {=> 4 0,0,1}
  SetMeshVertex(h, 3, 0, 0, 5);
  Message(N(CalcVolume(h))); {=> 5}
  h := MeshToGroup(h);
  Message(GetTypeN(h), ' ', GetTypeN(FInGroup(h))); {=> 11 25}

  h := ConvertTo3DPolys(Brick(0, 0, 0, 1, 2, 3));
  Message(GetVertNum(FInGroup(h))); {=> 4}
  ShowSolid(GroupToMesh(h)); {=> 40: 6 22}

  h := CreateContourCurves(CreateCone(0, 0, 0, 0, 0, 10, 10), 4, 0, 0, 1, 0, 0, 2);
  ShowBox(FInGroup(h)); {=> -9,-9,1 to 9,9,1}
  ShowBox(NextObj(NextObj(FInGroup(h)))); {=> -1,-1,9 to 1,1,9}
END;
Run(Test);
