{ INSYMBOL meets the content of a definition once for each instance. }
PROCEDURE Test;
BEGIN
  BeginSym('Chair');
    Rect(0, 10, 10, 0);
  EndSym;
  BeginSym('Table Set');
    Symbol('Chair', 0, 0, 0);
    Symbol('Chair', 20, 0, 0);
  EndSym;
  Symbol('Table Set', 0, 0, 0);
  Symbol('Table Set', 0, 50, 0);
  Layer('Store');
  DSelectAll;
  Symbol('Chair', 30, 40, 0);
  Message(Count(S='Chair'), ' ', Count(INSYMBOL & (S='Chair')), ' ', Count(T=RECT)); {=> 1 5 0}
  Message(Count((T=RECT) & (L='Store') & INSYMBOL)); {=> 1}
  Message(XCoordinate(S='Chair'):0:0, ' ', YCoordinate(S='*'):0:0, ' ', ZCoordinate(S='Chair'):0:0); {=> 30 90 0}
  FlipHor;
  Message(IsFlipped(T=SYMBOL):0:0, Count(ISFLIPPED & (S='Chair')), Count(ISFLIPPED & (S='Table*'))); {=> 110}
END;
Run(Test);
