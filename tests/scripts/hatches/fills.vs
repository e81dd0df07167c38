{ Hatches are resources that fill objects. DXF gets a pattern, and SVG its lines. }
{args: -o out.svg -o out.dxf}
{file out.svg: stroke="#ff0000"}
{file out.dxf: CADC}
PROCEDURE Test;
VAR
  name, other : STRING;
  red : INTEGER;
BEGIN
  RGBToColorIndex(65535, 0, 0, red);
  name := 'Rules';
  BeginVectorFillN(name, FALSE, FALSE, 0);
  AddVectorFillLayer(0, 5, 1, 0, 0, 10, 1, 10, red);
  AddVectorFillLayer(0, 0, 1, 0, 2, 0, 1, 10, red); {warning: must lead away}
  EndVectorFill;
  other := 'rules';
  BeginVectorFillN(other, TRUE, FALSE, 0);
  EndVectorFill;
  Message(NumVectorFills, ' ', VectorFillList(1), ' ', VectorFillList(2) = other, ' ', other = 'rules'); {=> 2 Rules TRUE FALSE}
  Rect(0, 30, 40, 0);
  Message(GetVectorFill(LNewObj, name)); {=> FALSE}
  Message(SetVectorFill(LNewObj, 'Rules'), ' ', GetFPat(LNewObj) = -Name2Index('Rules')); {=> TRUE TRUE}
  Message(GetVectorFill(LNewObj, name));  {=> TRUE}
  Message(name); {=> Rules}
  Message(SetVectorFillDefault(other)); {=> TRUE}
  Rect(50, 30, 90, 0);
  IF GetVectorFillDefault(name) THEN Message(name = other, ' ', GetFPat(LNewObj) = -Name2Index(other)); {=> TRUE TRUE}
  DelVectorFill(other);
  Message(NumVectorFills, ' ', GetVectorFill(LNewObj, name)); {=> 1 FALSE}
  Message(SetVectorFill(LNewObj, 'Nothing')); {=> FALSE} {warning: no hatch named}
END;
Run(Test);
