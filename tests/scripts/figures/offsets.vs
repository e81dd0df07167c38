{ A positive offset goes outwards, whichever way the outline runs. }
{$VER 31}
PROCEDURE Test;
VAR
  square, h : HANDLE;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  ClosePoly;
  Poly(0, 0, 10, 0, 10, 10, 0, 10);
  square := LNewObj;
  Size(OffsetPolyN(square, 2, FALSE)); {=> 5 196.000 56.000}
  Size(OffsetPolyN(square, 2, TRUE)); {=> 21 192.566 52.566}
  Message(OffsetPolyN(square, -6, TRUE) = NIL); {=> TRUE}
  Poly(0, 0, 0, 10, 10, 10, 10, 0);
  Size(FInGroup(OffsetHandle(LNewObj, -1, TRUE, TRUE))); {=> 5 64.000 32.000}
  h := FInGroup(OffsetPoly(square, 1, 2, TRUE, TRUE, 32, 0));
  Message(HArea(h), ' ', HArea(NextObj(h))); {=> 144 196}
  Size(OffsetPolyClosed(square, 1, FALSE)); {=> 21 44.000 88.000}
  OpenPoly;
  Poly(0, 0, 10, 0, 10, 10);
  Size(OffsetPolyClosed(LNewObj, 1, FALSE)); {=> 5 21.000 44.000}
END;
Run(Test);
