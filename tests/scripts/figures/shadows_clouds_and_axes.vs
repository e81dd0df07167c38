{ Figures that are made from another's outline. }
{$VER 31}
PROCEDURE Test;
VAR
  square, h : HANDLE;
  total : REAL;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  Rect(0, 20, 20, 0);
  square := LNewObj;
  h := Create2DObjShadow(square, 3, -4);
  Size(h); {=> 5 540.000 90.000}
  Message(NextObj(h) = square); {=> TRUE}
  { Eight half circles of radius 5. }
  Size(Cloud(square, 5, 5, 1, TRUE, TRUE)); {=> 21 714.159 125.664}
  h := Cloud(square, 0, 5, 1, TRUE, TRUE); {warning: the radii must}
  { A ridge of 20 and four hips of 14.14. }
  Rect(0, 20, 40, 0);
  h := FInGroup(PolyMedialAxis(LNewObj));
  WHILE h <> NIL DO BEGIN
    total := total + HLength(h);
    h := NextObj(h);
  END;
  Message(Abs(total - 76.57) < 1); {=> TRUE}
END;
Run(Test);
