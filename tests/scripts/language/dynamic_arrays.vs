PROCEDURE Main;
TYPE Row = STRUCTURE title : STRING; cells : DYNARRAY[] OF STRING; END; {warning: dynamic array in a structure}
VAR a, b : DYNARRAY[] OF INTEGER; fixed : ARRAY[1..3] OF INTEGER; rows : DYNARRAY[,] OF Row; kept : Row;
  FUNCTION Squares(n : INTEGER) : DYNARRAY[] OF INTEGER;
  VAR i : INTEGER;
  BEGIN ALLOCATE Squares[1..n]; FOR i := 1 TO n DO Squares[i] := i * i; END;
  PROCEDURE Change(copied : DYNARRAY[] OF INTEGER); BEGIN copied[1] := -1; ALLOCATE copied[1..1]; END;
BEGIN
  a := Squares(3); b := a; a[2] := 0; Change(b); Message(b[1], b[2], b[3], a = b); {=> 149FALSE}
  fixed := b; a := fixed; Message(fixed[3], a = b); {=> 9TRUE}
  ALLOCATE a[-1..2]; Message(a[-1], a[0], a[1], a[2]); {=> 0014}
  ALLOCATE a[-1..1]; ALLOCATE a[-1..2]; Message(a[2]); {=> 0}
  ALLOCATE rows[1..2, 1..1]; ALLOCATE rows[2, 1].cells[1..2]; rows[2, 1].cells[2] := 'deep';
  kept := rows[2, 1]; ALLOCATE rows[1..3, 0..4]; Message(kept = rows[2, 1]); {=> TRUE}
  rows[2, 1].cells[2] := 'other'; Message(kept.cells[2], kept <> rows[2, 1]); {=> deepTRUE}
END;
Run(Main);
