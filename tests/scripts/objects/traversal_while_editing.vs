{ A callback may delete objects that are still to come, and create new ones. }
PROCEDURE Test;
VAR i, visits : INTEGER;

PROCEDURE ShowTypes(h : HANDLE);
VAR seen : STRING;
BEGIN
  seen := 'types';
  WHILE h <> NIL DO BEGIN
    seen := Concat(seen, ' ', GetTypeN(h));
    h := NextObj(h);
  END;
  Message(seen);
END;

FUNCTION Replace(h : HANDLE) : BOOLEAN;
BEGIN
  visits := visits + 1;
  DelObject(NextObj(h));
  DelObject(h);
  Locus(0, 0);
END;

FUNCTION StopAtSecond(h : HANDLE) : BOOLEAN;
BEGIN
  visits := visits + 1;
  StopAtSecond := visits = 2;
END;

BEGIN
  FOR i := 1 TO 6 DO Rect(0, 1, 1, 0);
  ForEachObjectInLayer(Replace, 0, 0, 0);
  Message(visits); {=> 3}
  ShowTypes(FActLayer); {=> types 17 17 17}
  visits := 0;
  ForEachObjectInList(StopAtSecond, 0, 0, FActLayer);
  Message(visits); {=> 2}
END;
Run(Test);
