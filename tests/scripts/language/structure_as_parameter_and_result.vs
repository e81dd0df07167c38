PROCEDURE Main;
TYPE
  Span = STRUCTURE lo, hi : INTEGER; END;
VAR a, b : Span;
  FUNCTION Flipped(s : Span) : Span;
  VAR made : Span;
  BEGIN
    made.lo := s.hi; made.hi := s.lo; s.lo := -1;
    Flipped := made;
  END;
  PROCEDURE Widen(VAR s : Span; VAR edge : INTEGER);
  BEGIN s.hi := s.hi + 10; edge := edge - 1; END;
BEGIN
  a.lo := 2; a.hi := 7;
  b := Flipped(a); Message(a.lo, ' ', a.hi, ' ', b.lo, ' ', b.hi);
  Widen(a, b.lo); Message(a.hi, ' ', b.lo);
  a := Flipped(a); Message(a.lo, ' ', a.hi);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 2 7 7 2}
{=> 17 6}
{=> 17 2}
