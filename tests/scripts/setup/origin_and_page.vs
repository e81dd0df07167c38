{ Moving the origin changes coordinates, and leaves objects where they are on the page. }
PROCEDURE Test;
VAR
  h, sheet : HANDLE;
  x, y, left, top, right, bottom : REAL;
BEGIN
  Rect(0, 0, 10, 10); h := LNewObj;
  SetOrigin(10, 10); SetOrigin(5, 0); GetOrigin(x, y); Message(x, ' ', y); {=> 15 10}
  HCenter(h, x, y); Message(x, ' ', y); {=> -10 -5}
  SetOriginAbsolute(5, 0); GetOriginInDocUnits(x, y); Message(x, ' ', y); {=> 5 0}
  SetScale(10); DrwSize(1, 2); GetDrawingSizeRect(left, top, right, bottom); Message(left, ' ', top, ' ', right, ' ', bottom); {=> -2105 1485 2095 -1485}
  sheet := CreateLayer('Sheet', 2);
  Message(SetSheetLayerUserOrigin(sheet, 10, 0.5), ' ', SetSheetLayerUserOrigin(FLayer, 1, 1)); {=> TRUE FALSE}
  IF GetSheetLayerUserOrigin(sheet, x, y) THEN Message(x, ' ', y); {=> 10 0.5}
  GetDrawingSizeRectN(sheet, left, top, right, bottom); Message(left, ' ', top, ' ', right, ' ', bottom); {=> -220 148 200 -149}
  HCenter(h, x, y); Message(x, ' ', y); {=> 0 5}
  PenGrid(25); GridLines(100); Message(GetPrefReal(78), ' ', GetPrefReal(1020)); {=> 25 100}
END;
Run(Test);
