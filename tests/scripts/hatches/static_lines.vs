{ A static hatch is a group of lines that end on the outline. }
PROCEDURE Test;
VAR
  name : STRING;
  circle, h : HANDLE;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

BEGIN
  name := 'Rules';
  BeginVectorFillN(name, FALSE, FALSE, 0);
  AddVectorFillLayer(0, 0, 1, 0, 0, 3, 1, 10, 255);
  EndVectorFill;
  Oval(-5, 5, 5, -5);
  circle := LNewObj;
  h := FInGroup(CreateStaticHatchFromObject(circle, name, 0, 0, 0));
  Message(HLength(h):0:3, ' ', HLength(NextObj(h)):0:3, ' ', GetLW(h)); {=> 8.000 10.000 10}
  DSelectAll;
  SetSelect(circle);
  Box(CreateStaticHatch(name, 1, 0, 90)); {=> -2.00 -4.90 4.00 4.90}
  Message(CreateStaticHatch(name, 9, 9, 0) = NIL); {=> TRUE}
  Message(HAngle(FInGroup(CreateStaticHatchFromObject(circle, 'Default Hatch', 0, 0, 0))):0:3); {=> 45.000}
  Rect(0, 1e9, 1e9, 0);
  h := CreateStaticHatchFromObject(LNewObj, name, 0, 0, 0); {warning: more than 1000000 lines}
END;
Run(Test);
