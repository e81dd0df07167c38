{exit: 3} {stderr: stack overflow}
PROCEDURE Main;
  PROCEDURE Again(h : HANDLE); BEGIN ForEachObject(Again, ALL); END;
BEGIN Locus(0, 0); Again(NIL); END;
Run(Main);
