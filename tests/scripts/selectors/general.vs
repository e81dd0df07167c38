{ Selectors that objects of many kinds have, and one that is unknown. }
{args: --allow-unsupported}
PROCEDURE Test;
VAR h : HANDLE; x, y : REAL;

BEGIN
  ClosePoly; Poly(0, 0, 4, 0, 4, 3); h := LNewObj;
  Message(GetObjectVariableInt(h, 9999)); {=> 0} {warning: object selector 9999 is not supported}
  Message(GetObjectVariableBoolean(h, 650), GetObjectVariableBoolean(h, 651), GetObjectVariableBoolean(h, 652)); {=> FALSETRUEFALSE}
  SetVertexVisibility(h, 0, FALSE);
  SetObjectVariableBoolean(h, 652, TRUE); GetPolyPt(h, 1, x, y);
  Message(GetObjectVariableBoolean(h, 652), x, y, ' ', HPerim(h)); {=> TRUE43 8}
  SetObjectVariableBoolean(h, 700, TRUE); Message(IsLocked(h)); {=> TRUE}
  SetObjectVariableLongInt(h, 695, 2); Message(GetFPat(h), GetObjectVariableLongInt(h, 695)); {=> 22}
  SetObjectVariableString(h, 700, 'yes'); {warning: differ in type}
  SetPlanarRef(h, 0); Message(GetObjectVariableBoolean(h, 1160)); {=> TRUE}
  SetPlanarRefIDToGround(h); Message(GetPlanarRef(h)); {=> -1}
  NewField('Part', 'Maker', '', 4, 0); SetRecord(h, 'Part');
  Message(GetName(GetObjectVariableHandle(h, 703)), GetObjectVariableBoolean(GetObject('Part'), 900)); {=> PartTRUE}
END;
Run(Test);
