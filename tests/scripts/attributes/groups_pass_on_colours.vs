{ Colours and the class reach the members of a group; the line weight does not. }
PROCEDURE Test;
VAR
  member : HANDLE;
  r, g, b : LONGINT;
BEGIN
  BeginGroup; BeginGroup; Rect(0, 0, 1, 1); member := LNewObj; EndGroup; EndGroup;
  SetPenFore(LNewObj, 1, 2, 3); SetLW(LNewObj, 99); SetClass(LNewObj, 'Deep'); SetClassN(LNewObj, 'Shallow', FALSE);
  GetPenFore(member, r, g, b); Message(r, ' ', g, ' ', b); {=> 1 2 3}
  Message(GetLW(member), ' ', GetClass(member), ' ', GetClass(LNewObj), ' ', ActiveClass); {=> 7 Deep Shallow None}
END;
Run(Test);
