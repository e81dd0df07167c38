{ The closing side of a polygon counts, and text has no vertices. }
PROCEDURE Main;
VAR h : HANDLE; a, b : INTEGER; part : LONGINT;
BEGIN
  ClosePoly; Poly(0, 0, 10, 0, 10, 10, 0, 10); h := LNewObj;
  GetClosestPt(h, 9, 8, a, part); Message(a); {=> 3}
  GetClosestSide(h, 9, 5, a, b); Message(a, b); {=> 23}
  GetClosestSide(h, -1, 5, a, b); Message(a, b); {=> 41}
  CreateText('x'); GetClosestSide(LNewObj, 0, 0, a, b); Message(a, b); {=> -1-1}
END;
Run(Main);
