{ A click picks the frontmost fill or outline. }
PROCEDURE Test;
VAR back, front, found, part : HANDLE; code, visits : INTEGER; goOn : BOOLEAN;

FUNCTION Tally(h : HANDLE) : BOOLEAN;
BEGIN
  visits := visits + 1;
  found := h;
  Tally := goOn;
END;

BEGIN
  Rect(0, 100, 100, 0); back := LNewObj;
  Oval(50, 100, 150, 0); front := LNewObj;
  Message(PickObject(75, 50) = front, PickObject(55, 95) = back, PickObject(149, 99) = NIL); {=> TRUETRUETRUE}
  ForEachObjectAtPoint(Tally, 0, 0, 75, 50, 1);
  Message(visits, found = front); {=> 1TRUE}
  goOn := TRUE;
  ForEachObjectAtPoint(Tally, 0, 0, 75, 50, 1);
  Message(visits, found = back); {=> 3TRUE}
  SetFPat(front, 0);
  Message(PickObject(75, 50) = back, PickObject(50.5, 50) = front); {=> TRUETRUE}
  Group;
  Message(GetPickObjectInfo(10, 10, found, part, code), GetTypeN(found), part = back); {=> TRUE11TRUE}
END;
Run(Test);
