{ Begin and End calls nest, resume and recover from slips. }
PROCEDURE Test;
VAR bunch : HANDLE;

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
  BeginGroup; EndGroup;
  Message(LNewObj = NIL, FActLayer = NIL); {=> TRUETRUE}
  EndGroup; {warning: nothing that it ends has been begun}
  BeginGroupN(bunch); Rect(0, 1, 1, 0); EndGroup;
  Locus(0, 0);
  BeginGroupN(bunch); Oval(0, 1, 2, 0); EndGroup;
  ShowTypes(FActLayer); {=> types 11 17}
  ShowTypes(FInGroup(bunch)); {=> types 3 4}
  BeginSym('Mark');
  BeginGroup; {warning: never ended with `EndGroup`}
  Locus(0, 0);
  EndSym;
  ShowTypes(FInSymDef(LNewObj)); {=> types 11}
  { Inside a group, commands see what has been made so far, but not the group. }
  BeginGroup;
  DSelectAll; Rect(0, 2, 4, 0); Rotate(90);
  EndGroup;
  ShowBox(LNewObj); {=> 1.0 3.0 3.0 -1.0}
END;
Run(Test);
