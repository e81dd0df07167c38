{ A copy has the content and the records of its original, but not the name. }
PROCEDURE Test;
VAR bunch, twin : HANDLE;

PROCEDURE ShowBox(h : HANDLE);
VAR left, top, right, bottom : REAL;
BEGIN
  GetBBox(h, left, top, right, bottom);
  Message(left:0:1, ' ', top:0:1, ' ', right:0:1, ' ', bottom:0:1);
END;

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

BEGIN
  NewField('Part', 'Maker', 'Acme', 4, 0);
  NameObject('Pair');
  BeginGroup; Rect(0, 1, 1, 0); SetRecord(LNewObj, 'Part'); Locus(3, 3); EndGroup; bunch := LNewObj;
  twin := HDuplicate(bunch, 10, 0);
  SetRField(FInGroup(bunch), 'Part', 'Maker', 'Birch');
  ShowBox(twin); {=> 10.0 3.0 13.0 0.0}
  Message(GetName(twin), ' ', GetRField(FInGroup(twin), 'Part', 'Maker'), ' ', LNewObj = bunch); {=> none Acme TRUE}
  twin := CreateDuplicateObject(bunch, bunch);
  ShowTypes(FInGroup(bunch)); {=> types 3 17 11}
  ShowTypes(FInGroup(twin)); {=> types 3 17}
  Message(GetName(CreateDuplicateObject(GetObject('Part'), NIL))); {=> Part-2}
END;
Run(Test);
