{$STRICT 23}
PROCEDURE Main;
VAR s : STRING; long : DYNARRAY[] OF CHAR; i : INTEGER;
  FUNCTION Kept(t : STRING) : INTEGER; BEGIN Kept := Len(t); END;
BEGIN
  FOR i := 1 TO 100 DO BEGIN s := Concat(s, 'abc'); long := Concat(long, 'abc'); END;
  Message(Len(s), ' ', Len(long), ' ', Kept(long)); {=> 255 300 255}
END;
Run(Main);
