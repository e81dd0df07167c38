{ Menu commands compose, decompose, convert and smooth outlines. }
PROCEDURE Test;
VAR x, y, radius : REAL; kind : INTEGER;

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
  MoveTo(-2, 0); LineTo(-2, -3); ArcByCenter(0, 0, 2, 0, 180); MoveTo(2, 0); LineTo(2, -3); LineTo(-2, -3);
  DoMenuTextByName('Compose Curve', 0); ShowTypes(FActLayer); {=> types 21}
  Message(IsPolyClosed(FActLayer), HArea(FActLayer) - 2 * PI:0:3); {=> TRUE12.000} {warning: deprecated}
  DoMenuTextByName('Decompose Curve', 0); Message(Count(T=LINE), ' ', NumObj(ActLayer) - Count(T=ARC)); {=> 3 3}
  DeleteObjs;
  Rect(0, 2, 4, 0);
  DoMenuTextByName('Convert Copy to Lines', 0); ShowTypes(FActLayer); {=> types 3 11}
  ShowTypes(FInGroup(FSActLayer)); {=> types 2 2 2 2}
  DeleteObjs; SelectAll;
  DoMenuTextByName('Convert to Polygons', 0); ShowTypes(FActLayer); {=> types 5}
  DoMenuTextByName('Bezier Spline Smoothing', 0); GetPolylineVertex(FActLayer, 2, x, y, kind, radius);
  Message(kind); {=> 1}
  DoMenuTextByName('No Smoothing', 0); Message(HArea(FActLayer)); {=> 8}
END;
Run(Test);
