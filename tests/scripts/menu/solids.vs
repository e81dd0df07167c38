{ Menu commands extrude, sweep, combine and convert the selection. }
{args: --answer 5 --answer 9 --answer 2 --answer 3}
PROCEDURE Test;
VAR x, y, z : REAL;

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
  DoMenuTextByName('Extrude', 0); {warning: no 2D shape is selected}
  Rect(0, 4, 4, 0); DoMenuTextByName('extrude and edit', 0);
  Rect(1, 2, 2, 1); DoMenuTextByName('Extrude', 0);
  ShowTypes(FActLayer); {=> types 24 24}
  DoMenuTextByName('Solid Operations', 2); ShowTypes(FActLayer); {=> types 84}
  Message(CalcVolume(FActLayer):0:2); {=> 75.00} {warning: deprecated}
  DoMenuTextByName('Convert to Mesh', 0); ShowTypes(FActLayer); {=> types 40}
  DeleteObjs;
  Rect(0, 4, 4, 0); Rect(1, 2, 2, 1); DoMenuTextByName('Multiple Extrude', 0);
  Get3DInfo(FActLayer, y, x, z); Message(GetTypeN(FActLayer), ' ', z:0:1); {=> 38 2.0}
  DoMenuTextByName('Convert to 3D Polys', 0); Message(GetTypeN(FInGroup(FActLayer))); {=> 25}
  DSelectAll; Rect(0, 4, 4, 0); DoMenuTextByName('Column', 0);
  DSelectAll; Rect(0, 4, 4, 0); DoMenuTextByName('Sweep', 0);
  Get3DInfo(LNewObj, y, x, z); Message(x:0:1, ' ', y:0:1); {=> 8.0 4.0}
  DSelectAll; Oval(0, 4, 4, 0); DoMenuTextByName('Convert To NURBS', 0);
  ShowTypes(FActLayer); {=> types 11 71 34 111}
END;
Run(Test);
