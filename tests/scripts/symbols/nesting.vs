{ No route leads to a symbol that contains itself, or to an endless chain. }
PROCEDURE Test;
VAR i : INTEGER; h, inner : HANDLE;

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
  BeginSym('S1'); Rect(0, 1, 1, 0);
  Symbol('S1', 0, 0, 0); {warning: cannot contain itself}
  EndSym; inner := LNewObj;
  FOR i := 2 TO 65 DO BEGIN
    BeginSym(Concat('S', i));
    Symbol(Concat('S', i - 1), 1, 0, 0); {warning: deeper than 64}
    EndSym;
  END;
  Symbol('S64', 0, 0, 0); h := LNewObj;
  ShowBox(h); {=> 63.0 1.0 64.0 0.0}
  Message(SetParent(h, inner)); {=> FALSE} {warning: cannot contain itself}
  Message(CreateDuplicateObject(h, inner) = NIL); {=> TRUE} {warning: cannot contain itself}
  SetHDef(FInSymDef(GetObject('S2')), GetObject('S3')); {warning: cannot contain itself}
  ShowTypes(FInSymDef(inner)); {=> types 3}
END;
Run(Test);
