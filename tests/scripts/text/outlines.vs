{ Letters become polylines with their holes. A capital is 1493/2048 em high. }
PROCEDURE Test;
VAR
  letters : HANDLE;
  holes : INTEGER;
BEGIN
  TextSize(72);
  CreateText('B I');
  Message(TrueTypeToPoly(LNewObj, letters), ' ', HHeight(letters):0:2); {=> 0 18.52}
  Message(GetNumHoles(FInGroup(letters), holes), ' ', holes); {=> TRUE 2}
  Message(GetVertNum(NextObj(FInGroup(letters)))); {=> 4}
END;
Run(Test);
