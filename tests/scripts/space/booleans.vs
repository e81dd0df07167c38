{ Booleans, their result codes, and results that follow their operands. }
{$VER 31}
PROCEDURE Test;
VAR a, b, made : HANDLE; status : INTEGER;
{$INCLUDE show.px}
BEGIN
  Message(AddSolid(Brick(0, 0, 0, 2, 2, 2), Brick(1, 1, 1, 3, 3, 3), made)); {=> 0}
  ShowSolid(made); {=> 84: 15 42}
  Message(IntersectSolid(Brick(0, 0, 0, 2, 2, 2), Brick(1, 1, 1, 3, 3, 3), made)); {=> 0}
  ShowSolid(made); {=> 84: 1 6}
  a := Brick(0, 0, 0, 2, 2, 2); b := Brick(1, 1, 1, 3, 3, 3);
  Message(SubtractSolid(a, b, made), ' ', FIn3D(made) = a, ' ', Count(ST=CSGSUBTR)); {=> 0 TRUE 1}
  ShowSolid(made); {=> 84: 7 24}
  Move3DObj(b, 0, 0, -1);
  ShowSolid(made); {=> 84: 6 22}
  Message(GetObjectVariableBoolean(made, 630)); {=> TRUE}
  made := CnvrtToGenericSolid(made);
  Message(FIn3D(made) = NIL, ' ', GetObjectVariableBoolean(made, 630)); {=> TRUE FALSE}
  ShowSolid(made); {=> 84: 6 22}

  { Flush faces leave no skin, even when everything was turned first. }
  a := Brick(0, 0, 0, 0.3, 1, 1); b := Brick(0.1, 0, 0, 0.1 + 0.2, 1, 1);
  Set3DRot(a, 10, 20, 30, 1, 2, 3); Set3DRot(b, 10, 20, 30, 1, 2, 3);
  status := SubtractSolid(a, b, made);
  ShowSolid(made); {=> 84: 0.1 2.4}

  a := Brick(0, 0, 0, 1, 1, 1);
  Rect(0, 1, 1, 0);
  Message(AddSolid(a, LNewObj, made), ' ', made = NIL); {=> 6 TRUE}
  Message(AddSolid(a, a, made)); {=> 20}
  Message(AddSolid(a, ActLayer, made)); {=> 21}
  Message(IntersectSolid(a, Brick(5, 5, 5, 6, 6, 6), made)); {=> 1}
  Message(AddSolid(a, NIL, made)); {=> 20} {warning: handle is NIL}
  ShowSolid(a); {=> 24: 1 6}
END;
Run(Test);
