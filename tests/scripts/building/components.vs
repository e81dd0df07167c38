{ The components of a wall: their sizes and how they are drawn. }
{args: -o out.svg}
{file out.svg: #ff0000}
{$VER 31}
PROCEDURE Test;
VAR w : HANDLE; a, b : REAL; i, j, k, m : INTEGER; u, v : LONGINT; f, g, ok : BOOLEAN; left, middle, right : POINT;
{$INCLUDE ../space/show.px}
BEGIN
  Wall(0, 0, 10, 0); w := LNewObj; HWallHeight(w, 4, 4);
  Message(InsertNewComponent(w, 1, 3, 1, 7, 14, 2, 2), InsertNewComponentN(w, 1, 1, 2, 7, 7, 2, 0), InsertNewComponent(w, 9, 1, 1, 7, 7, 2, 2)); {=> TRUETRUEFALSE}
  Message(GetNumberOfComponents(w, i), i, ' ', WallWidth(w), ' ', SetWallThickness(w, 9)); {=> TRUE2 4 FALSE}
  Message(SetComponentWidth(w, 1, 2), GetComponentWidth(w, 1, a), a, ' ', WallWidth(w)); {=> TRUETRUE2 5}
  GetWallCompStartPts(w, 2, left, middle, right); Message(P(left.y, middle.y, right.y)); {=> 0.5,-1,-2.5}
  GetWallCompEndPts(w, 1, left, middle, right); Message(P(middle.x, middle.y, 0)); {=> 10,1.5,0}
  ok := SetComponentWallTopOffset(w, 1, 2) & SetComponentWallBottomOffset(w, 1, 1);
  Message(GetComponentWallTopOffset(w, 1, a), GetComponentWallBottomOffset(w, 1, b), a, b, ' ', N(CalcVolume(w))); {=> TRUETRUE21 220}
  AddWallPeak(w, 5, 6); AddWallBottomPeak(w, 5, -4);
  ok := SetComponentFollowTopWallPeaks(w, 1, FALSE) & SetComponentFollowBottomWallPeaks(w, 2, FALSE);
  Message(GetComponentFollowTopWallPeaks(w, 1, f), GetComponentFollowBottomWallPeaks(w, 1, g), f, g); {=> TRUETRUEFALSETRUE}
  Message(N(GetComponentNetArea(w, 1)), ' ', N(GetComponentNetVolume(w, 2))); {=> 70 150}

  ok := SetComponentName(w, 2, 'Brick') & SetComponentFunction(w, 2, 1) & GetComponentFunction(w, 2, i);
  SetCoreWallComponent(w, 2); Message(GetComponentName(w, 2), i, GetCoreWallComponent(w)); {=> Brick12}
  ok := SetComponentFill(w, 2, 12) & GetComponentFill(w, 2, u) & SetComponentPenWeights(w, 2, 3, 4) & GetComponentPenWeights(w, 2, i, j);
  Message(u, ' ', i, j); {=> 12 34}
  ok := SetComponentFillColors(w, 2, 3, 4) & GetComponentFillColors(w, 2, i, j); Message(i, j); {=> 34}
  ok := SetComponentPenColors(w, 2, 2, 3, 4, 5) & GetComponentPenColors(w, 2, i, j, k, m); Message(i, j, k, m); {=> 2345}
  ok := SetComponentPenStyles(w, 2, 1, 0) & GetCompPenStylesN(w, 2, u, v) & SetCompPenStylesN(w, 2, 2, 3) & GetComponentPenStyles(w, 2, i, j);
  Message(u, v, i, j); {=> 1023}

  NameClass('Insulation'); SetClFillBack('Insulation', 65535, 0, 0);
  ok := SetComponentClass(w, 1, Name2Index('Insulation')) & GetComponentClass(w, 1, u); Message(Index2Name(u)); {=> Insulation}
  ok := SetCompUseClassFill(w, 1, TRUE) & GetComponentUseFillClassAttr(w, 1, f);
  ok := SetCompUseClassFCl(w, 1, TRUE) & GetComponentUseFillClassAttr(w, 1, g); Message(f, g); {=> FALSETRUE}
  ok := SetComponentUseFillClassAttr(w, 2, TRUE) & GetCompUseClassFill(w, 2, f) & GetCompUseClassFCl(w, 2, g); Message(f, g); {=> TRUETRUE}
  ok := SetCompUseClassLPCl(w, 1, TRUE) & SetCompUseClassLPS(w, 1, TRUE) & SetCompUseClassLPW(w, 1, TRUE);
  ok := GetComponentUsePenClassAttr(w, 1, f, g); Message(f, g); {=> TRUEFALSE}
  ok := SetCompUseClassRPCl(w, 1, TRUE) & SetCompUseClassRPS(w, 1, TRUE) & SetCompUseClassRPW(w, 1, TRUE);
  ok := GetComponentUsePenClassAttr(w, 1, f, g); Message(f, g); {=> TRUETRUE}
  ok := SetComponentUsePenClassAttr(w, 2, FALSE, TRUE);
  ok := GetCompUseClassLPCl(w, 2, f) & GetCompUseClassRPCl(w, 2, g); Message(f, g); {=> FALSETRUE}
  ok := GetCompUseClassLPS(w, 2, f) & GetCompUseClassRPS(w, 2, g); Message(f, g); {=> FALSETRUE}
  ok := GetCompUseClassLPW(w, 2, f) & GetCompUseClassRPW(w, 2, g); Message(f, g); {=> FALSETRUE}

  w := HDuplicate(w, 0, 20);
  Message(DeleteComponent(w, 1), GetCoreWallComponent(w), WallWidth(w)); {=> TRUE13}
  Message(DeleteAllComponents(w), GetObjectVariableInt(w, 199), WallWidth(w)); {=> TRUE03}
END;
Run(Test);
