{ Selectors read walls, and change floors and roof faces. }
PROCEDURE Test;
VAR h : HANDLE; x, y, z : REAL;

BEGIN
  Wall(0, 0, 2000, 0); h := LNewObj;
  Message(GetObjectVariableInt(h, 199), ' ', GetObjectVariableReal(h, 610):0:0, ' ', GetObjectVariableReal(h, 616):0:0); {=> 0 6000000 3000}
  RoundWall(0, 0, 1000, 0, 0, 1000);
  Message(GetObjectVariableBoolean(LNewObj, 570), GetObjectVariableReal(LNewObj, 571):0:0); {=> TRUE1000}
  BeginFloor(200); Rect(0, 10, 10, 0); EndGroup; h := LNewObj;
  SetObjectVariableReal(h, 173, 50); SetObjectVariableReal(h, 174, 100); Get3DCntr(h, x, y, z);
  Message(GetObjectVariableInt(h, 172), ' ', z:0:1); {=> 2 125.0}
  BeginRoof(0, 0, 10, 0, 0, 10, 1, 2, 1, 0); Rect(0, 10, 10, 0); EndGroup; h := LNewObj;
  SetObjectVariableReal(h, 182, 2); Get3DInfo(h, y, x, z);
  Message(GetObjectVariableInt(h, 172), ' ', z:0:1); {=> 1 10.0}
  SetObjectVariableReal(h, 170, 4); Message(GetObjectVariableReal(h, 173)); {=> 4}
END;
Run(Test);
