{ Measures of solids, walls and roofs, and searches by style and component. }
{$VER 31}
PROCEDURE Test;
VAR
  h : HANDLE;
  ok : BOOLEAN;
BEGIN
  BeginXtrd(0, 4); Rect(0, 3, 2, 0); EndXtrd;
  BeginXtrd(10, 11); Rect(0, 1, 1, 0); EndXtrd;
  Message(Count(T=RECT), ' ', Volume(T=XTRD):0:0, ' ', VolumeN(T=XTRD):0:0, ' ', CriteriaVolume(T=XTRD):0:0); {=> 0 25 25 25}
  Message(SurfaceArea(T=XTRD):0:0, ' ', SurfaceAreaN(T=XTRD):0:0, ' ', CriteriaSurfaceArea(T=XTRD):0:0); {=> 58 58 58}
  Message(ZCenterN(T=XTRD):0:2, ' ', ZCenter(T=XTRD):0:2); {=> 6.25 12.50}

  Wall(0, 0, 0, 1000);
  h := CreateWallStyle('Outer');
  ok := InsertNewComponent(h, 1, 100, 1, 7, 7, 2, 2) & SetComponentName(h, 1, 'Brick');
  ok := SetWallPrefStyle('Outer');
  Wall(5000, 0, 7000, 0);
  Message(Count(WST='Outer'), Count(COMP='br*'), Count(RST='Outer'), ' ', Length(T=WALL):0:0, ' ', Angle(WST=''):0:0); {=> 110 3000 90}
  Message(WallThickness(WST='Outer'):0:0, ' ', WallAverageHeight(T=WALL):0:0); {=> 100 3000}
  Message(ComponentArea(WST='Outer', 1):0:0, ' ', ComponentVolume(WST='Outer', 1):0:0, ' ', ComponentArea(T=WALL, 2):0:0); {=> 6000000 600000000 0}

  { 20 by 8 with an overhang of 1, at 60 degrees: the slope doubles the area. }
  h := CreateRoof(FALSE, 0, 1, 1, 0);
  AppendRoofEdge(h, 0, 0, 60, 1, 10); AppendRoofEdge(h, 20, 0, 60, 1, 10);
  AppendRoofEdge(h, 20, 8, 60, 1, 10); AppendRoofEdge(h, 0, 8, 60, 1, 10);
  Message(RoofArea_TotalProj(T=ROOF):0:1, ' ', RoofArea_Total(T=ROOF):0:1); {=> 220.0 440.0}
  Message(RoofArea_HeatedProj(T=ROOF):0:1, ' ', RoofArea_Heated(T=ROOF):0:1); {=> 160.0 320.0}

  { It rises 3 in 4, and a fifth of it lies below its axis. }
  BeginRoof(0, 0, 5, 0, 0, 1, 3, 4, 1, 0); Rect(0, 8, 5, -2); EndGroup;
  Message(RoofArea_Total(ST=ROOFFACE):0:1, ' ', RoofArea_Heated(ST=ROOFFACE):0:1); {=> 62.5 50.0}
END;
Run(Test);
