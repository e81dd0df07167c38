{ An instance becomes a group of copies in the same place. }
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
  BeginSym('Leg'); Rect(0, 1, 1, 0); EndSym;
  BeginSym('Table'); Symbol('Leg', 4, 0, 0); Locus(0, 0); EndSym;
  Symbol('Table', 10, 10, 90); SymbolToGroup(LNewObj, 0);
  Symbol('Table', 10, 10, 90); SymbolToGroup(LNewObj, 2);
  ShowTypes(FActLayer); {=> types 11 11}
  ShowTypes(FInGroup(FActLayer)); {=> types 15 17}
  ShowTypes(FInGroup(LActLayer)); {=> types 11 17}
  ShowBox(FInGroup(FInGroup(LActLayer))); {=> 9.0 15.0 10.0 14.0}
  ShowBox(GetObject('Leg')); {=> 0.0 1.0 1.0 0.0}
END;
Run(Test);
