{ Each call has its own strings and arrays, and gives them back. }
{args: --max-memory 20M}
PROCEDURE Main;
VAR i : INTEGER; last : STRING;
  FUNCTION Nest(depth : INTEGER; mark : STRING) : STRING;
  VAR wide : ARRAY[1..100000] OF REAL; grown : DYNARRAY[] OF STRING;
    PROCEDURE Note; BEGIN wide[100000] := wide[100000] + depth; mark := Concat(mark, depth); END;
  BEGIN
    ALLOCATE grown[1..depth + 1]; Note; grown[1] := mark;
    IF depth > 0 THEN Nest := Concat(Nest(depth - 1, mark), '/', grown[1], ':', wide[100000]);
  END;
BEGIN
  FOR i := 1 TO 50 DO last := Nest(3, '#');
  Message(last); {=> /#321:1/#32:2/#3:3}
END;
Run(Main);
