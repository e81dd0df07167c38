{ Line types are found or made from their dashes, and numbered by place or by name index. }
{$VER 31}
{args: -o out.svg}
{file out.svg: stroke-dasharray="12.7 6.35 3.175 6.35"}
{file out.svg: stroke-dasharray="6.096 1.524"}
PROCEDURE Test;
VAR
  h : HANDLE;
  index, other : LONGINT;
  place : INTEGER;
  scales : BOOLEAN;
  dash, gap : REAL;
BEGIN
  Message(NumDashStyles, ' ', GetDashStyleIndex(TRUE, 1, 0.12, 0.03), ' ', GetDashStyleName(-1), ' ', FPenPat); {=> 10 -1 ISO-02 Dashed 2}
  index := GetDashStyleIndexN(FALSE, 2, 0.5, 0.25, 0.125, 0.25);
  Message(NumDashStyles, ' ', GetNumDashDataPairsN(index, scales), ' ', GetNumDashDataPairs(-11, scales)); {=> 11 2 2}
  Message(scales); {=> FALSE}
  IF GetDashDataValPrAtN(index, 2, dash, gap) THEN Message(dash:0:3, ' ', gap:0:3); {=> 0.125 0.250}
  IF GetDashDataValPairAt(-1, 1, dash, gap) THEN Message(dash:0:3, ' ', gap:0:3); {=> 0.120 0.030}
  Message(GetDashDataValPairAt(-1, 2, dash, gap)); {=> FALSE}
  IF GetPseudoIndFromDash(index, place) THEN Message(place); {=> -11}
  IF GetDashFromPseudoInd(-11, other) THEN Message(other = index); {=> TRUE}
  Message(SetDashLineTypeName(index, 'Fence'), ' ', GetDashStyleName(-11)); {=> TRUE Fence}
  Message(SetDashStyleName(-11, 'Hedge'), ' ', GetDashLineTypeName(index), ' ', SetDashStyleName(-1, 'Hedge')); {=> TRUE Hedge FALSE}

  Message(GetDashStyle(TRUE, 1, 0.12, 0.18), ' ', FPenPat); {=> -2 -2}
  other := GetDashStyleN(FALSE, 0, 0.5, 0.25, 0.125, 0.25); Message(other = index, ' ', FPenPatN = index); {=> TRUE TRUE}
  SetDashStyle(TRUE, 1, 1, 1); Message(FPenPat); {=> -12}
  SetDashStyleN('Rail', TRUE, 1, 1, 2); Message(Index2Name(-FPenPatN)); {=> Rail}
  SetDashStyle(TRUE, 1, -1, 1); {warning: needs a dash and a gap}
  PenPat(-99); {warning: there is no dash style -99}
  SetClLS('None', -3); Message(GetClLS('None')); {=> -3}

  PenPat(-1); MoveTo(0, 0); LineTo(100, 0); h := LNewObj; Message(GetLS(h)); {=> -1}
  SetLS(h, -11); Message(GetLSN(h) = index); {=> TRUE}
  { Twice the base weight doubles 0.12 and 0.03 inches. }
  PenSize(28); LineTo(100, 50);
END;
Run(Test);
