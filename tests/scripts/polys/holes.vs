{ A hole's handle edits the hole. }
{$VER 31}
PROCEDURE Test;
VAR
  plate, hole : HANDLE;
  holes : INTEGER;
  x, y : REAL;
BEGIN
  Rect(0, 50, 100, 0);
  plate := LNewObj;
  ClosePoly;
  Poly(10, 10, 40, 10, 10, 30);
  Message(AddHole(plate, LNewObj), ' ', GetTypeN(plate), ' ', HArea(plate)); {=> TRUE 21 4700}
  Message(GetHole(plate, 1, hole), ' ', GetVertNum(hole)); {=> TRUE 3}
  SetPolylineVertex(hole, 3, 10, 40, 0, 0, TRUE);
  Message(HArea(plate), ' ', NumObj(ActLayer)); {=> 4550 2}
  Message(GetHole(plate, 2, hole)); {=> FALSE}
  Rect(200, 10, 210, 0);
  Message(AddHole(plate, LNewObj)); {=> FALSE}
  Rect(90, 20, 110, 10);
  Message(AddHole(plate, LNewObj), ' ', GetNumHoles(plate, holes), ' ', holes, ' ', HArea(plate)); {=> TRUE TRUE 1 4450}
END;
Run(Test);
