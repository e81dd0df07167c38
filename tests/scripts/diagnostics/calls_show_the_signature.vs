{exit: 1}
PROCEDURE Main;
VAR wide : LONGINT; s : STRING;
  PROCEDURE Drill(VAR depth : INTEGER;
                  size : REAL); BEGIN END;
  PROCEDURE Apply(PROCEDURE Step(n : INTEGER)); BEGIN END;
BEGIN
  Rect(1, 2, 3); {error: the signature is PROCEDURE Rect(p1X, p1Y : REAL; p2X, p2Y : REAL)}
  PenFore(1, 2); {error: takes 1 or 3 arguments, but 2 are given}
  Poly(1, 2, 3); {error: takes pairs of arguments}
  Drill; {error: the signature is PROCEDURE Drill(VAR depth : INTEGER; size : REAL)}
  Drill(wide, 1); {error: a variable of exactly its type}
  Drill(2, 1); {error: this is not a variable}
  PenLoc(s, wide); {error: expected a variable of type REAL, found STRING}
  Apply(Drill); {error: expected PROCEDURE(INTEGER), found PROCEDURE(VAR INTEGER; REAL)}
  ForEachObject(Drill, ALL); {error: expected a routine that takes (HANDLE)}
  wide(1); {error: not a routine}
  TextFace([Bolt]); {error: did you mean `Bold`?}
END;
Run(Main);
