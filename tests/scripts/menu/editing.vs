{ Menu commands edit the selection, and use a clipboard. }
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
  DoMenuTextByName('Paste', 0); {warning: nothing has been copied}
  Rect(0.2, 2.2, 4.2, 0.2); h := LNewObj;
  DoMenuTextByName('Align to Grid', 0); ShowBox(h); {=> 0.0 2.0 4.0 0.0}
  DoMenuTextByName('rotate left 90', 0); ShowBox(h); {=> 1.0 3.0 3.0 -1.0}
  DoMenuTextByName('Rotate Right 90', 0); Message(HAngle(h)); {=> 0}
  Locus(10, 10);
  DoMenuTextByName('Flip Horizontal', 0); DoMenuTextByName('Flip Vertical', 0); ShowBox(h); {=> 6.0 10.0 10.0 8.0}
  DoMenuTextByName('Group Chunk', 1); DoMenuTextByName('Cut', 0); ShowTypes(FActLayer); {=> types}
  DoMenuTextByName('Paste', 0); DoMenuTextByName('Paste In Place', 0);
  DoMenuTextByName('Group Chunk', 2); ShowTypes(FActLayer); {=> types 11 3 17}
  DoMenuTextByName('Send to Back', 0); ShowTypes(FActLayer); {=> types 3 17 11}
  DoMenuTextByName('Duplicate', 0); DoMenuTextByName('Lock', 0);
  DoMenuTextByName('Select All', 0); DoMenuTextByName('Clear', 0); ShowTypes(FActLayer); {=> types 3 17}
  DoMenuTextByName('Deselect All', 0); Message(NumSelectedObjects); {=> 0}
END;
Run(Test);
