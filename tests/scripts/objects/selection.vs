{ Selecting, locking and hiding. }
PROCEDURE Test;
VAR a, b : HANDLE;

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
  Rect(0, 1, 1, 0); a := LNewObj;
  Rect(2, 1, 3, 0); b := LNewObj;
  DSelectAll;
  Message(NumSObj(ActLayer)); {=> 0}
  SetSelect(a); LckObjs; SelectAll;
  Message(NumSelectedObjects, IsLocked(a), IsLocked(b)); {=> 2TRUEFALSE}
  MoveObjs(10, 0, FALSE, FALSE);
  ShowBox(a); {=> 0.0 1.0 1.0 0.0}
  ShowBox(b); {=> 12.0 1.0 13.0 0.0}
  SetDSelect(b); ShowOnlySelected; SelectAll;
  Message(Selected(b)); {=> FALSE}
  UnHideObjects; SelectAll;
  Message(Selected(b)); {=> TRUE}
  DeleteObjs;
  ShowTypes(FActLayer); {=> types 3}
  UnLckObjs; DeleteObjs;
  ShowTypes(FActLayer); {=> types}
  Locus(0, 0); a := LNewObj; DSelectAll;
  Layer('Other');
  MoveObjs(1, 0, FALSE, TRUE); MoveObjs(2, 0, TRUE, FALSE); MoveObjs(4, 0, TRUE, TRUE);
  ShowBox(a); {=> 4.0 0.0 4.0 0.0}
END;
Run(Test);
