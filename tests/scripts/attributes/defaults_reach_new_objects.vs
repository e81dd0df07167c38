{ New objects take the defaults, and PopAttrs brings back what PushAttrs kept. }
PROCEDURE Test;
VAR
  r, g, b : LONGINT;
  pen, fill : INTEGER;
BEGIN
  Message(FPenSize, ' ', FPenPatN, ' ', FFillPat); {=> 7 2 1}
  PushAttrs;
  PenFore(1, 11, 65535);
  PenBack(2, 12, 65535);
  FillFore(3, 13, 65535);
  FillBack(4, 14, 65535);
  FPenFore(r, g, b); Message(r, ' ', g, ' ', b); {=> 1 11 65535}
  FPenBack(r, g, b); Message(r, ' ', g, ' ', b); {=> 2 12 65535}
  FFillFore(r, g, b); Message(r, ' ', g, ' ', b); {=> 3 13 65535}
  FFillBack(r, g, b); Message(r, ' ', g, ' ', b); {=> 4 14 65535}
  PenSize(40); PenPatN(4); FillPat(12); TextSize(30); NameClass('Inner');
  Message(FPenSize, ' ', FPenPatN, ' ', FFillPat, ' ', GetDefaultTextSize); {=> 40 4 12 30}
  Rect(0, 0, 1, 1);
  PopAttrs;
  Message(GetLW(LNewObj), ' ', GetLSN(LNewObj), ' ', GetFPat(LNewObj), ' ', GetClass(LNewObj)); {=> 40 4 12 Inner}
  Message(FPenSize, ' ', FFillPat, ' ', GetDefaultTextSize, ' ', ActiveClass); {=> 7 1 12 None}
  PopAttrs; {warning: no PushAttrs}
  PenSize(-1); {warning: -1 is not a line weight}
  FillPat(72); {warning: 72 is not a pattern}
  FillPat(-1); {warning: 1 is not the index of a fill}
  Opacity(150); GetDefaultOpacity(fill); Message(fill); {=> 100}
  SetDefaultOpacity(60); GetDefaultOpacityN(pen, fill); Message(pen, ' ', fill); {=> 60 60}
  OpacityN(10, 20); GetDefaultOpacityN(pen, fill); Message(pen, ' ', fill); {=> 20 10}
  SetDefaultOpacityN(30, 40); GetDefaultOpacityN(pen, fill); Message(pen, ' ', fill); {=> 30 40}
END;
Run(Test);
