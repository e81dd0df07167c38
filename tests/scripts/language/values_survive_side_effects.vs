{ What has been evaluated keeps its value while later operands change or move the variables. }
PROCEDURE Main;
VAR s : STRING; names : DYNARRAY[] OF STRING; counts : DYNARRAY[] OF LONGINT;
  FUNCTION Spoil : STRING;
  VAR i : INTEGER;
  BEGIN FOR i := 1 TO 200 DO s := Concat(s, 'spoilt'); Spoil := 'first'; END;
  FUNCTION Grown : INTEGER;
  BEGIN ALLOCATE names[1..5000]; ALLOCATE counts[1..5000]; names[1] := 'new'; Grown := 4000; END;
  PROCEDURE Use(VAR name : STRING; VAR count : LONGINT);
  BEGIN ALLOCATE names[1..900000]; ALLOCATE counts[1..0]; name := 'lost'; count := count + 1; END;
BEGIN
  s := 'first'; Message(s = Spoil); {=> TRUE}
  s := 'a first'; Message(Pos(s, Concat('a ', Spoil))); {=> 1}
  ALLOCATE names[1..1]; names[1] := 'old';
  names[Grown] := names[1]; Message(names[4000], ' ', names[1]); {=> old new}
  ALLOCATE counts[1..1]; counts[1] := Grown; Message(counts[1]); {=> 4000}
  Use(names[1], counts[1]); Message(names[1]); {=> new}
END;
Run(Main);
