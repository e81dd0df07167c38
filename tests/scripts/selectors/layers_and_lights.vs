{ Selectors agree with the routines that read the same state. }
PROCEDURE Test;
VAR h : HANDLE; base, height, angle : REAL;

BEGIN
  h := CreateLayer('Sheet', 2);
  Message(GetObjectVariableInt(FLayer, 154), GetObjectVariableInt(h, 154)); {=> 12}
  SetObjectVariableInt(h, 154, 1); {warning: can only be read}
  SetObjectVariableInt(FLayer, 153, 2); Message(GetLVis(FLayer)); {=> 2}
  SetObjectVariableReal(FLayer, 157, 250); GetLayerElevation(FLayer, base, height); Message(base); {=> 250}
  h := CreateVP(h);
  SetObjectVariableReal(h, 1003, 50); SetObjectVariableReal(h, 1024, 7); SetObjectVariableReal(h, 1026, 30);
  Message(GetObjectVariableReal(h, 1003):0:1, ' ', GetObjectVariableReal(h, 1024):0:1, ' ', GetObjectVariableReal(h, 1026):0:1); {=> 50.0 7.0 30.0}
  SaveSheet('Plan', TRUE, FALSE, TRUE); h := GetObject('Plan');
  Message(GetObjectVariableBoolean(h, 450), GetObjectVariableBoolean(h, 452), GetObjectVariableBoolean(h, 453)); {=> TRUEFALSETRUE}
  h := CreateLight(0, 0, 9, 2, TRUE, FALSE);
  SetObjectVariableReal(h, 62, 20); GetBeamAngle(h, angle);
  Message(GetObjectVariableInt(h, 55), GetObjectVariableBoolean(h, 53), angle); {=> 3FALSE20}
END;
Run(Test);
