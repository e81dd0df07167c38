{ ForEachObject visits what matched when it began, less what the callback has deleted since. }
PROCEDURE Test;
VAR
  i : INTEGER;

  PROCEDURE Replace(h : HANDLE);
  BEGIN
    Message(HWidth(h):0:0);
    DelObject(NextObj(h));
    DelObject(h);
    Rect(0, 10, 99, 0);
  END;

BEGIN
  FOR i := 1 TO 4 DO Rect(0, 10, i, 0);
  ForEachObject(Replace, T=RECT);
  {=> 1}
  {=> 3}
  Message(Count(T=RECT), ' ', Width(T=RECT):0:0); {=> 2 198}
END;
Run(Test);
