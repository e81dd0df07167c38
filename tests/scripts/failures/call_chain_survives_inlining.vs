{exit: 3}
PROCEDURE Main;
VAR sizes : ARRAY[-2..2] OF REAL;
  FUNCTION Size(i : INTEGER) : REAL;
  BEGIN Size := sizes[i]; END; {error: index 3 is out of range: the array's bounds are -2..2}
  PROCEDURE Visit(h : HANDLE);
  BEGIN Message(Size(3)); END;
  PROCEDURE Descend(depth : INTEGER);
  BEGIN
    IF depth > 0 THEN Descend(depth - 1)
    ELSE ForEachObject(Visit, ALL);
  END;
BEGIN
  Rect(0, 0, 1, 1); Message('before'); {=> before}
  Descend(4);
END;
Run(Main);
{stderr: Size at} {stderr: inlining.vs:5:23} {stderr: Visit at} {stderr: inlining.vs:7:17} {stderr: inlining.vs:11:10}
{stderr: inlining.vs:10:23 (4 times)} {stderr: Main at} {stderr: inlining.vs:15:3}
