{ Heights, nearness and hidden lines of a tower on a plinth. }
PROCEDURE Test;
VAR
  both, h : HANDLE;
  z : REAL;
  finder : LONGINT;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

BEGIN
  BeginGroup;
  BeginXtrd(0, 5); Rect(0, 40, 40, 0); EndXtrd;
  BeginXtrd(5, 30); Rect(10, 20, 20, 10); EndXtrd;
  EndGroup;
  both := LNewObj;
  IF GetZatXY(both, 15, 15, z) THEN Message(z); {=> 30}
  IF GetZatXY(NIL, 40, 5, z) THEN Message(z); {=> 5}
  Message(GetZatXY(both, 41, 5, z)); {=> FALSE}

  finder := FindObjAtPt_Create3D(NIL, 0, 1, 23, 24, 20, 5.1);
  Message(FindObjAtPt_GetCount(finder), ' ', FindObjAtPt_GetObj(finder, 0) = NextObj(FInGroup(both))); {=> 1 TRUE}
  Message(FindObjAtPt_GetCount(FindObjAtPt_Create3D(NIL, 0, 1, 23, 24, 20, 4.9))); {=> 0}

  Box(GetObjectHiddenLine(both, 10, FALSE)); {=> 10.00 10.00 20.00 20.00}
  h := FInGroup(GetObjectHiddenLine(both, 10, TRUE));
  z := 0;
  WHILE h <> NIL DO BEGIN
    z := z + HLength(h);
    h := NextObj(h);
  END;
  Message(z:0:2); {=> 200.00}
  Message(GetObjectHiddenLine(both, 50, FALSE) = NIL); {=> TRUE}
END;
Run(Test);
