PROCEDURE Main;
VAR
  s : STRING;
  i : INTEGER;
BEGIN
  s := '';
  FOR i := 1 TO 199 DO s := Concat(s, '0123456789');
  s := Concat(s, 'abcdefghij');
  Message(Len(s), ' ', Pos('abc', s), ' ', Copy(s, 1989, 5));
END;
Run(Main);

{=> 2000 1991 89abc}
