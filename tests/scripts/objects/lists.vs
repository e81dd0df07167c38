{ Handles step along a layer, into containers and back out. }
PROCEDURE Test;
VAR a, b, c, bunch, first : HANDLE;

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
  Message(FObject = NIL, LObject = NIL); {=> TRUETRUE}
  first := ActLayer;
  Rect(0, 1, 1, 0); a := LNewObj;
  Oval(0, 1, 2, 0); b := LNewObj;
  Locus(0, 0); c := LNewObj;
  SetDSelect(b);
  Message(FActLayer = a, LActLayer = c, FObject = a, LObject = c, FInLayer(first) = a); {=> TRUETRUETRUETRUETRUE}
  Message(NextObj(a) = b, PrevObj(b) = a, NextObj(c) = NIL, PrevObj(a) = NIL); {=> TRUETRUETRUETRUE}
  Message(NextSObj(a) = c, PrevSObj(c) = a, NextDObj(a) = b, PrevDObj(c) = b); {=> TRUETRUETRUETRUE}
  SetDSelect(c);
  Message(FSActLayer = a, LSActLayer = a, FSObject(first) = a); {=> TRUETRUETRUE}
  Layer('Upper');
  Message(NextLayer(first) = ActLayer, PrevLayer(ActLayer) = first, NextLayer(ActLayer) = NIL); {=> TRUETRUETRUE}
  BeginGroup; LineTo(1, 1); EndGroup; bunch := LNewObj;
  Message(SetParent(b, bunch), GetParent(b) = bunch, GetParent(ActLayer) = NIL); {=> TRUETRUETRUE}
  ShowTypes(FInGroup(bunch)); {=> types 2 4}
  Message(SetParent(bunch, bunch)); {=> FALSE} {warning: cannot go inside itself}
  Message(SetParent(first, bunch)); {=> FALSE} {warning: cannot hold}
  SetCurrentObject(a);
  Message(GetType(LNewObj)); {=> 3} {warning: deprecated}
  BeginXtrd(0, 1); Oval(0, 1, 2, 0); EndXtrd;
  ShowTypes(FIn3D(LNewObj)); {=> types 4}
END;
Run(Test);
