{ Menu commands add, clip and intersect the selected surfaces. }
{args: --answer 3,1}
PROCEDURE Test;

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
  Rect(0, 2, 2, 0); Rect(4, 2, 6, 0); Oval(20, 2, 22, 0); Rect(1, 1, 5, 0);
  DoMenuTextByName('Add Surface', 0); ShowTypes(FActLayer); {=> types 4 5}
  Message(HArea(LActLayer):0:3); {=> 10.000} {warning: deprecated}
  DeleteObjs;
  Rect(0, 4, 4, 0);
  DoMenuTextByName('Clip Surface', 0); {warning: fewer than two shapes}
  Rect(3, 6, 6, 2);
  DoMenuTextByName('Intersect Surface', 0); Message(HArea(FSActLayer):0:3); {=> 2.000}
  DeleteObjs; SelectAll;
  DoMenuTextByName('Clip Surface', 0); Message(HArea(FActLayer):0:3, ' ', NumObj(ActLayer)); {=> 14.000 2}
  DeleteObjs;
  Rect(0, 2, 4, 0); MoveTo(1, -1); LineTo(1, 3);
  DoMenuTextByName('Combine Into Surface', 0); Message(HArea(FSActLayer):0:3); {=> 6.000}
END;
Run(Test);
