{ Straight and round walls, their thickness and their ends. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; a, b, c, d : REAL; first, last, isRound : BOOLEAN;
{$INCLUDE ../space/show.px}
BEGIN
  Wall(0, 0, 1000, 0);
  ShowBox(LNewObj); {=> 0,-75,0 to 1000,75,3000}
  SetWallWidth(20); SetWallControlOffset(10);
  Wall(0, 0, 100, 0); h := LNewObj;
  Message(GetWallWidth, ' ', GetWallControlOffset, ' ', WallWidth(h), ' ', HLength(h)); {=> 20 10 20 100}
  ShowBox(h); {=> 0,-20,0 to 100,0,3000}
  SetWallControlOffset(0);
  HWallWidth(h, 10); Message(GetWallThickness(h, a), ' ', a); {=> TRUE 10}
  Message(SetWallThickness(h, 20), ' ', HArea(WallFootPrint(h))); {=> TRUE 2000}
  WallCap(FALSE, TRUE, FALSE, 0, 30);
  GetWallCapsOffsets(h, a, b, c, d); Message(a, ' ', b, ' ', c, ' ', d, ' ', HArea(h)); {=> 0 0 30 0 2300}
  ReverseWallSides(h);
  GetWallCapsOffsets(h, a, b, c, d); GetSegPt1(h, c, d); Message(a, ' ', b, ' ', c); {=> 0 30 100}
  Message(SetWallCapsOffsets(h, 0, 0, 0, 0), ' ', SetWallCaps(h, TRUE, FALSE, TRUE)); {=> TRUE TRUE}
  GetWallCaps(h, first, last, isRound); Message(first, ' ', last, ' ', isRound, ' ', N(HArea(h))); {=> TRUE FALSE TRUE 2157.08}
  ShowBox(h); {=> 0,-20,0 to 110,0,3000}

  RoundWall(0, 0, 100, 0, 0, 5); h := LNewObj;
  Message(GetTypeN(h), ' ', N(GetObjectVariableReal(h, 571)), ' ', N(HLength(h)), ' ', N(HArea(h))); {=> 89 100 157.08 3141.593}
  ShowBox(h); {=> 0,0,0 to 110,110,3000}
  ReverseWallSides(h); Message(GetObjectVariableBoolean(h, 570)); {=> FALSE}
  Flip3DObj(h, TRUE); HCenter(h, c, d); Message(P(c, d, 0)); {=> 110,0,0}
END;
Run(Test);
