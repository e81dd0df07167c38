{ Selectors scale an instance, and say how a definition is placed. }
PROCEDURE Test;
VAR h : HANDLE;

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
  BeginSym('Tile'); Rect(0, 1, 2, 0); EndSym;
  Symbol('Tile', 0, 0, 0); h := LNewObj;
  Message(GetObjectVariableInt(h, 101)); {=> 1}
  SetObjectVariableInt(h, 101, 2); SetObjectVariableReal(h, 102, 3); ShowBox(h); {=> 0.0 3.0 6.0 0.0}
  SetObjectVariableInt(h, 101, 3); SetObjectVariableReal(h, 102, -1); SetObjectVariableReal(h, 103, 2);
  ShowBox(h); {=> -2.0 2.0 0.0 0.0}
  Message(GetObjectVariableReal(h, 102), ' ', GetObjectVariableReal(h, 104)); {=> -1 3}
  SetObjectVariableReal(h, 103, 0); {warning: factor is zero}
  SetObjectVariableInt(h, 101, 1); ShowBox(h); {=> 0.0 1.0 2.0 0.0}
  SetObjectVariableBoolean(GetObject('Tile'), 127, TRUE);
  Symbol('Tile', 0, 0, 0); ShowTypes(FActLayer); {=> types 15 11}
END;
Run(Test);
