{ Symbols cut their walls, and move with them. }
{$VER 31}
PROCEDURE Test;
VAR w, s : HANDLE; a, b, c, d : REAL; mode : INTEGER;
{$INCLUDE ../space/show.px}
BEGIN
  BeginSym('Window'); Rect(-1, 0.2, 1, -0.2); s := Brick(-1, -0.1, 0, 1, 0.1, 3); EndSym;
  SetWallWidth(1); Wall(0, 0, 0, 20); w := LNewObj; HWallHeight(w, 10, 10);
  AddSymToWall(w, 5, 2, FALSE, FALSE, 'Window'); s := LNewObj;
  Message(GetParent(s) = w, ' ', N(WallArea_Net(T=WALL)), ' ', N(GetObjectVariableReal(w, 613))); {=> TRUE 194 194}
  HMove(w, 100, 0); ShowBox(s); {=> 99.9,4,2 to 100.1,6,5}
  Message(SetObjectWallOffset(s, w, 8), SetObjectWallHeight(s, w, 9), ' ', N(WallArea_Net(T=WALL))); {=> TRUETRUE 198}
  Message(GetObjectWallOffset(s, w, a), GetObjectWallHeight(s, w, b), ' ', N(a), ' ', N(b)); {=> TRUETRUE 8 9}
  Message(GetObjExtentsInWall(s, w, a, b, c, d), ' ', P(a, b, d)); {=> TRUE 100,7,9}
  Message(SetObjWallInsertMode(s, w, 1), SetObjWallInsLocOff(s, w, 0.25), GetObjWallInsertMode(s, w, mode), mode); {=> TRUETRUETRUE1}
  Message(GetObjectWallPerpOff(s, w, a), GetObjWallInsLocOff(s, w, b), ' ', P(a, b, GetWallPerpOffOfData(w, 2, 2))); {=> TRUETRUE 0.75,0.25,1.5}
  Message(SetObjWallBreakMode(s, w, 3), GetObjWallBreakMode(s, w, mode), mode); {=> TRUETRUE3}
  Message(DeleteWallSym(s), ' ', N(CalcVolume(w))); {=> TRUE 200}
  AddSymToWallEdge(w, 5, 0, FALSE, TRUE, 'Window', 2);
  ShowBox(LNewObj); {=> 100.4,4,0 to 100.6,6,3}
  InsertSymbol(15, 0, FALSE, FALSE, FALSE, 'Window');
  Message(GetObjWallBreakMode(LNewObj, w, mode), mode, ' ', N(WallArea_Net(T=WALL))); {=> TRUE2 188}
END;
Run(Test);
