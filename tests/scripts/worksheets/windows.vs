{ Which worksheets are open, where, and what is selected in them. }
{$VER 31}
PROCEDURE Test;
VAR
  first, second : HANDLE;
  a, b, c, d, e, f, g, h : INTEGER;
BEGIN
  first := CreateWS('First', 9, 9);
  second := CreateWS('Second', 1, 1);
  Message(GetTopVisibleWS = NIL, IsWSVisible(first)); {=> TRUEFALSE}
  ShowWS(first, TRUE);
  SelectSS(second);
  Message(GetName(GetTopVisibleWS)); {=> Second}
  SetTopVisibleWS(first);
  Message(GetName(GetTopVisibleWS)); {=> First}
  CloseSS(first);
  Message(GetName(GetTopVisibleWS), IsWSVisible(first), IsWSVisible(second)); {=> SecondFALSETRUE}

  SetWSPlacement(first, 1, 2, 3, 4);
  GetWSPlacement(first, a, b, c, d);
  Message(a, b, c, d); {=> 1234}
  SetWSSelection(first, 2, 3, 1, 2, 0, 4, 5, 0);
  SetWSCurrentCell(first, 4, 4);
  GetWSSelection(first, a, b, c, d, e, f, g, h);
  Message(a, b, c, d, e, f, g, h); {=> 44120450}
  SetWSCurrentCell(first, 7, 8);
  GetWSSelection(first, a, b, c, d, e, f, g, h);
  Message(a, b, c, d, e, f, g, h); {=> 78780780}
END;
Run(Test);
