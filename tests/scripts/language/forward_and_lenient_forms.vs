PROCEDURE Main;
VAR
CONST
VAR count, rect : INTEGER;
  FUNCTION IsOdd(n : INTEGER) : BOOLEAN; FORWARD; {warning: FORWARD}
  FUNCTION IsEven(n : INTEGER) : BOOLEAN; BEGIN IsEven := (n = 0) | IsOdd(n - 1); END;
  FUNCTION IsOdd(n : INTEGER) : BOOLEAN; BEGIN IsOdd := (n <> 0) & IsEven(n - 1); END;
  FUNCTION Sum(n : INTEGER) : INTEGER; BEGIN FOR count := 1 TO n DO Sum := Sum + count; END;
  PROCEDURE Oval; BEGIN Message('mine') END;
BEGIN
  Message(IsEven(10), IsOdd(10), Sum(4)); {=> TRUEFALSE10}
  IsEven(2); {warning: result of this function is not used}
  Oval(); {=> mine}
  Rect(0, 0, 1, 1); rect := Count(T=RECT); Message(rect); {=> 1}
END;
Run(Main);
Message('after'); {=> after}
