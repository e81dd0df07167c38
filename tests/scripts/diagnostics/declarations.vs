{exit: 1}
PROCEDURE Main;
LABEL 1, 2;
CONST kLegs = 4; kGap = 2 * 3mm;
VAR n : INTEGER;
  n : REAL; {error: declared twice}
  a : ARRAY[1..n] OF REAL; {error: must be constants}
  b : ARRAY[3..1] OF REAL; {error: no elements}
  c : ARRAY[1..2, 1..2, 1..2] OF REAL; {error: one or two dimensions}
  d : ARRAY[1..2000000000] OF REAL; {error: limit of 2 GB}
  e : DYNARRAY[,] OF REAL;
  PROCEDURE Promised; FORWARD; {warning: FORWARD} {error: never gets a body}
  PROCEDURE Inner;
  CONST kCopy = n; {error: cannot depend on a variable}
  BEGIN GOTO 1; END; {error: GOTO cannot leave a routine}
BEGIN
  kLegs := 3; {error: is a constant}
  kGap := 3; {error: is a constant}
  Inner := 1; {error: is a routine}
  ALLOCATE e[1..2]; {error: one range for each dimension}
  ALLOCATE n[1..2]; {error: needs a DYNARRAY}
  e[1] := 0; {error: takes two indices}
  e[1.5, 1] := 0; {error: expected an integer, found REAL}
  GOTO 2; {error: no statement has the label 2}
  1: n := 0;
  1: n := 1; {error: two statements have this label}
END;
Run(Main);
