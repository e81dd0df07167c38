{ The heights and the peaks of a wall. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; a, b, c, d : REAL;
{$INCLUDE ../space/show.px}
BEGIN
  SetWallWidth(1); Wall(0, 0, 10, 0); h := LNewObj;
  HWallHeight(h, 2, 4); WallHeight(h, a, b); Message(a, ' ', b, ' ', N(CalcVolume(h))); {=> 2 4 30}
  Message(SetWallHeights(h, 2, 2), ' ', N(CalcVolume(h))); {=> TRUE 20}
  WallPeak(5, 4); AddWallBottomPeak(h, 2, 1); AddWallPeak(h, 8, 2);
  Message(GetNumWallPeaks(h), ' ', IsWallPeakTop(h, 1), ' ', N(CalcVolume(h)), ' ', N(WallArea_Gross(T=WALL))); {=> 3 FALSE 23 23}
  GetWallPeak(h, 2, a, b, c); Message(P(a, b, c), ' ', N(WallAverageHeight(T=WALL)), ' ', WallThickness(T=WALL)); {=> 5,0,4 2.3 1}
  DeleteWallPeak(h, 1); GetWallOverallHeights(h, a, b); Message(a, ' ', b, ' ', N(CalcVolume(h))); {=> 4 0 28}
  ClearWallPeaks(h);
  Message(SetWallCornerHeights(h, 5, 1, 6, 2), ' ', N(CalcVolume(h))); {=> TRUE 40}
  GetWallCornerHeights(h, a, b, c, d); Message(a, b, c, d); {=> 5162}
  Move3DObj(h, 0, 0, 1); SetObjectVariableReal(h, 606, 9);
  GetWallHeight(h, a, b, c, d); Message(a, b, c, d); {=> 6293}
  Message(SetWallOverallHeights(h, 0, 0, '', -5, 1, 0, '', -100)); {=> TRUE}
  ShowBox(h); {=> 0,-0.5,-5 to 10,0.5,2900}
  Message(SetWallOverallHeights(h, 0, 0, '', 0, 2, 1, 'Slab', 0)); {=> FALSE}
END;
Run(Test);
