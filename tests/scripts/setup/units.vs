{ Changing the unit changes the numbers, and objects keep their size. }
PROCEDURE Test;
VAR
  style, format, angle, first, second, third : INTEGER;
  digits, dimension, size : LONGINT;
  marked, fractions : BOOLEAN;
  perInch : REAL;
  mark, areaMark : STRING;
BEGIN
  Rect(0, 0, 254, 254);
  GetPrimaryUnitInfo(style, digits, dimension, format, angle, marked, fractions);
  Message(style, ' ', format, ' ', marked, ' ', fractions, ' ', GetPrefReal(152)); {=> 7 0 FALSE FALSE 25.4}
  Units(2); Message(HWidth(LNewObj):0:6, ' ', GetPrefReal(152), ' ', GetPrefInt(170), ' ', GetPrefString(154)); {=> 10.000000 1 2 "}
  PrimaryUnits(1, 4, 5, 3, 1, TRUE, TRUE);
  GetPrimaryUnitInfo(style, digits, dimension, format, angle, marked, fractions);
  Message(style, ' ', digits, ' ', dimension, ' ', format, ' ', angle, ' ', marked, ' ', fractions); {=> 1 4 5 3 1 TRUE TRUE}
  GetUnits(size, digits, format, perInch, mark, areaMark); Message(size, ' ', digits, ' ', format, ' ', perInch, ' ', mark); {=> 25 16 3 1 "}
  SetUnits(1, 100, 0, 0.5, ' hh', ' sq hh');
  Message(HWidth(LNewObj):0:6, ' ', Num2StrF(1.234), ' ', GetPrefInt(170), ' ', GetPref(167)); {=> 5.000000 1.23 hh 0 TRUE}
  SetPrefInt(170, 8); Message(HWidth(LNewObj):0:6); {=> 25.400000}
  SecondaryUnits(9, 2, 0, TRUE, FALSE); GetSecondaryUnitInfo(style, digits, format, marked, fractions);
  Message(style, ' ', digits, ' ', format, ' ', marked, ' ', fractions, ' ', GetPrefString(204)); {=> 9 2 0 TRUE FALSE m}
  SetPrefInt(189, 1); SetPrefInt(226, 2); GetRoundingBase(first, second, third); Message(first, ' ', second, ' ', third); {=> 0 1 2}
  Units(11); {warning: from 1 to 10, not 11}
  SetPrefReal(152, 0); {warning: not a number of units}
END;
Run(Test);
