{ Selectors change what a dimension shows. }
{args: -o out.svg}
{file out.svg: about 40.5 clear}
PROCEDURE Test;
VAR h : HANDLE;

BEGIN
  LinearDim(0, 0, 40.46, 0, 10, 0, 771, 771, 0); h := LNewObj;
  SetObjectVariableString(h, 9, 'about '); SetObjectVariableString(h, 10, ' clear');
  SetObjectVariableLongInt(h, 20, 1);
  SetObjectVariableInt(h, 0, 5); SetObjectVariableReal(h, 40, 72);
  Message(GetObjectVariableString(h, 27), ' ', GetObjectVariableInt(h, 26), ' ', GetObjectVariableReal(h, 17):0:1); {=> ISO 0 25.4}
  SetObjectVariableReal(h, 40, 0); {warning: zero}
  Message(GetObjectVariableReal(h, 45)); {=> 10}
END;
Run(Test);
