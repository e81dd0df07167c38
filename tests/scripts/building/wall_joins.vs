{ Runs of walls are mitred, and other joins are made on request. }
{$VER 31}
PROCEDURE Test;
VAR a, b : HANDLE; breaks : INTEGER; x1, y1, x2, y2, x3, y3 : REAL;
{$INCLUDE ../space/show.px}
BEGIN
  SetWallWidth(2);
  BeginGroup; MoveTo(0, 0); WallTo(10, 0); a := LNewObj; WallTo(10, 10); WallTo(0, 10); WallTo(0, 0); EndGroup;
  ShowBox(a); {=> -1,-1,0 to 11,1,3000}
  Message(N(CalcVolume(LNewObj) / 3000)); {=> 80}

  Wall(0, 0, 20, 0); a := LNewObj; Wall(10, 20, 10, 5); b := LNewObj;
  Message(JoinWalls(b, a, 10, 15, 5, 0, 1, FALSE, FALSE)); {=> TRUE}
  ShowBox(b); {=> 9,1,0 to 11,20,3000}
  Message(GetNumOfWallBreaks(a, breaks), ' ', breaks); {=> TRUE 3}
  Message(GetWallHalfBreakInfo(a, 1, x1, y1, x2, y2, x3, y3), ' ', P(x1, x2, x3)); {=> TRUE 9,10,11}
  Message(GetWallHalfBreakInfo(a, 2, x1, y1, x2, y2, x3, y3)); {=> FALSE}

  Wall(0, 0, 20, 0); a := LNewObj; Wall(10, -10, 10, 10); b := LNewObj;
  BreakWall(1, 2, TRUE);
  Message(JoinWalls(a, b, 0, 0, 10, 10, 4, FALSE, FALSE), ' ', GetNumOfWallBreaks(b, breaks), ' ', breaks); {=> TRUE TRUE 5}
  Message(JoinWalls(a, b, 2, 0, 10, 8, 2, FALSE, FALSE)); {=> TRUE}
  ShowBox(b); {=> 9,-1,0 to 11,10,3000}
  Wall(0, 5, 20, 5);
  Message(JoinWalls(a, LNewObj, 0, 0, 0, 5, 2, FALSE, FALSE)); {=> FALSE}
END;
Run(Test);
