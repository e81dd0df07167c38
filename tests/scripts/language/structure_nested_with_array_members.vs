PROCEDURE Main;
TYPE
  Extent = STRUCTURE w, h : REAL; END;
  Cabinet = STRUCTURE
    title : STRING;
    outer : Extent;
    shelves : ARRAY[1..3] OF INTEGER;
  END;
VAR
  row : ARRAY[1..2] OF Cabinet;
  spare : DYNARRAY[] OF Cabinet;
  i, j : INTEGER;
BEGIN
  FOR i := 1 TO 2 DO BEGIN
    row[i].title := Concat('unit ', i);
    row[i].outer.w := 300 * i; row[i].outer.h := 720.5;
    FOR j := 1 TO 3 DO row[i].shelves[j] := i * 100 + j;
  END;
  ALLOCATE spare[1..2];
  spare[2] := row[2];
  row[2].title := 'changed'; row[2].outer := row[1].outer; row[2].shelves[3] := 0;
  Message(spare[2].title, ' ', spare[2].outer.w, ' ', spare[2].shelves[3]);
  Message(row[2].title, ' ', row[2].outer.w, ' ', row[2].outer.h, ' ', row[2].shelves[2]);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> unit 2 600 203}
{=> changed 300 720.5 202}
