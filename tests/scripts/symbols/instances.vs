{ Instances place a definition, and follow it when it is defined again. }
PROCEDURE Test;
VAR h : HANDLE; x, y, z : REAL; mode, break : INTEGER; class : STRING;

PROCEDURE ShowBox(h : HANDLE);
VAR left, top, right, bottom : REAL;
BEGIN
  GetBBox(h, left, top, right, bottom);
  Message(left:0:1, ' ', top:0:1, ' ', right:0:1, ' ', bottom:0:1);
END;

PROCEDURE ShowTypes(h : HANDLE);
VAR seen : STRING;
BEGIN
  seen := 'types';
  WHILE h <> NIL DO BEGIN
    seen := Concat(seen, ' ', GetTypeN(h));
    h := NextObj(h);
  END;
  Message(seen);
END;

BEGIN
  Symbol('Desk', 0, 0, 0); {warning: no symbol named `Desk`}
  BeginSym('Desk'); Rect(0, 2, 4, 0); EndSym;
  BeginSym('Post'); BeginXtrd(0, 9); Rect(0, 1, 1, 0); EndXtrd; EndSym;
  Message(SymDefNum, FActLayer = NIL, ActSymDef = NIL); {=> 2TRUETRUE}
  Symbol('desk', 10, 20, 90); h := LNewObj;
  ShowBox(h); {=> 8.0 24.0 10.0 20.0}
  GetSymLoc(h, x, y);
  Message(GetSymName(h), ' ', x, ' ', y, ' ', GetSymRot(h), ' ', GetSDName(ActSymDef)); {=> Desk 10 20 90 Desk}
  Message(GetSymbolType(h)); {=> 0}
  BeginSym('Desk'); Rect(0, 3, 6, 0); Symbol('Post', 0, 0, 0); EndSym;
  ShowBox(h); {=> 7.0 26.0 10.0 20.0}
  Message(GetSymbolType(h)); {=> 2}
  SetHDef(h, GetObject('Post')); Move3DObj(h, 0, 0, 5); GetSymLoc3D(h, x, y, z);
  Message(GetSymName(h), ' ', GetSymbolType(h), ' ', z); {=> Post 1 5}
  SetActSymbol('Desk'); SetSymDefSubType(ActSymDef, 7);
  Message(GetSDName(ActSymDefN(FALSE)), GetSymDefSubType(ActSymDef)); {=> Desk7}
  SetSymbolOptionsN('Desk', 1, 3, 'Furniture'); GetSymbolOptionsN('Desk', mode, break, class);
  Symbol('Desk', 0, 0, 0);
  Message(mode, break, class, ' ', GetClass(LNewObj)); {=> 13Furniture Furniture}
  DeleteSymbolDefinition(GetObject('Post'), FALSE);
  ShowTypes(FActLayer); {=> types 17 15}
  ShowTypes(FInSymDef(GetObject('Desk'))); {=> types 3 17}
  DeleteSymbolDefinition(GetObject('Desk'), TRUE);
  ShowTypes(FActLayer); {=> types 17}
END;
Run(Test);
