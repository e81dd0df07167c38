{ Objects follow their styles, and new ones the preferences. }
{$VER 31}
PROCEDURE Test;
VAR style, h : HANDLE; ok : BOOLEAN; count : INTEGER;
{$INCLUDE ../space/show.px}
BEGIN
  style := CreateWallStyle('Outer');
  ok := InsertNewComponent(style, 1, 4, 1, 7, 7, 2, 2);
  Message(GetTypeN(style), ' ', GetName(CreateWallStyle('Outer')), ' ', SetWallPrefStyle('Outer'), GetWallPrefStyle); {=> 127 Outer-2 TRUEOuter}
  Wall(0, 0, 10, 0); h := LNewObj;
  ok := SetComponentWidth(style, 1, 6);
  Message(GetWallStyle(h), ' ', WallWidth(h), ' ', SetComponentWidth(h, 1, 1)); {=> Outer 6 FALSE}
  Message(ConvertToUnstyledWall(h), SetComponentWidth(h, 1, 2), '[', GetWallStyle(h), ']'); {=> TRUETRUE[]}
  Message(SetWallStyle(h, 'Missing', 0, 0), SetWallStyle(h, 'Outer', 1, 3)); {=> FALSETRUE}
  ShowBox(h); {=> 0,-5,0 to 10,1,3000}
  ClearCavities; Message(GetNumberOfComponents(GetWallPreferences, count), count, ' ', GetWallWidth); {=> TRUE0 6}

  style := CreateSlabStyle('Deck');
  ok := InsertNewComponent(style, 1, 5, 1, 7, 7, 2, 2);
  SetSlabPreferencesStyle(Name2Index('Deck'));
  Rect(0, 1, 1, 0); h := CreateSlab(LNewObj);
  Message(Index2Name(GetSlabPreferencesStyle), GetSlabStyle(h) = GetSlabStyle(GetSlabPreferences), CalcVolume(h)); {=> DeckTRUE5}
  ConvertToUnstyledSlab(h); Message(GetSlabStyle(h)); {=> 0}
  SetSlabStyle(h, Name2Index('Deck')); Message(Index2Name(GetSlabStyle(h))); {=> Deck}
  SetSlabStyle(h, Name2Index('Outer')); {warning: not the index of a style for such an object}

  style := CreateRoofStyle('Tiles');
  SetRoofPrefStyle(Name2Index('Tiles'));
  h := CreateRoof(FALSE, 0, 1, 1, 0);
  Message(Index2Name(GetRoofPrefStyle), GetRoofStyle(h) = GetRoofStyle(GetRoofPreferences)); {=> TilesTRUE}
  ConvToUnstyledRoof(h); Message(GetRoofStyle(h)); {=> 0}
  SetRoofStyle(h, Name2Index('Tiles')); Message(Index2Name(GetRoofStyle(h))); {=> Tiles}
END;
Run(Test);
