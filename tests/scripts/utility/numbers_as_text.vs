{ Str2Num takes plain numbers only; ValidNumStr takes lengths too. }
PROCEDURE Main;
VAR x : REAL;
BEGIN
  Message(Num2Str(2, 1 / 3), ' ', Num2Str(0, 2.5), ' ', Num2Str(1, -0.04)); {=> 0.33 3 0.0}
  Message(Num2Str(-1, 1234.5), ' ', Num2Str(-2, -0.015625)); {=> 1.234500000e+003 -1.562500000000000e-002}
  Message(Str2Num(' -1.5e2 '), ' ', Str2Num('.5'), ' ', Str2Num('')); {=> -150 0.5 0}
  Message(Str2Num('3mm')); {warning: `3mm` is not a plain number}
  {=> 0}
  Message(ValidNumStr('1 1/2"', x), ' ', x:0:1); {=> TRUE 38.1}
  Message(ValidNumStr('nan', x), ' ', x, ' ', ValidNumStr('', x)); {=> FALSE 0 FALSE}
  Message(ValidAngStr('10d 15''', x), ' ', x, ' ', ValidAngStr('steep', x)); {=> TRUE 10.25 FALSE}
END;
Run(Main);
