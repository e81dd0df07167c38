PROCEDURE Main;
VAR x, first : REAL; i : INTEGER; inside : BOOLEAN;
BEGIN
  x := RealDialog('', '0.5');
  Message(Sin(x):0:6, ' ', Cos(x):0:6, ' ', Tan(x):0:6); {=> 0.479426 0.877583 0.546302}
  Message(Rad2Deg(ArcSin(x)):0:3, ' ', Rad2Deg(ArcCos(x)):0:3, ' ', Rad2Deg(ArcTan(2 * x))); {=> 30.000 60.000 45}
  Message(Exp(x):0:6, ' ', Ln(x):0:6, ' ', Sqrt(x):0:6, ' ', Deg2Rad(360 * x) = PI); {=> 1.648721 -0.693147 0.707107 TRUE}
  first := Random; inside := TRUE;
  FOR i := 1 TO 1000 DO BEGIN x := Random; inside := inside & (x >= 0) & (x < 1) & (x <> first); END;
  Message(inside); {=> TRUE}
END;
Run(Main);
