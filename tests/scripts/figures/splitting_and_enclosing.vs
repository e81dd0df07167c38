{ A line splits a shape, and selected shapes enclose a face. }
{$VER 31}
PROCEDURE Test;
VAR
  pieces, made : HANDLE;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  Oval(-10, 10, 10, -10);
  Split2DObjectByLine(LNewObj, 0, -1, 0, 1, pieces);
  Box(pieces); {=> 0.00 -10.00 10.00 10.00}
  Size(NextObj(pieces)); {=> 21 157.080 51.416}
  Message(NumObj(ActLayer)); {=> 1}
  Split2DObjectByLine(LNewObj, 50, -1, 50, 1, pieces);
  Message(pieces = NIL); {=> TRUE}

  MoveTo(-20, 0);
  LineTo(20, 0);
  MoveTo(0, -20);
  LineTo(0, 20);
  Message(SrndArea(1, 1):0:3, ' ', SrndArea(15, 15)); {=> 78.540 0}
  made := CombineIntoSurface(-1, 1);
  Size(made); {=> 21 78.540 35.708}
END;
Run(Test);
