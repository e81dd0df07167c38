PROCEDURE Main;
VAR
  sent, fetched : DYNARRAY[] OF CHAR;
  i : INTEGER;
BEGIN
  sent := 'A';
  FOR i := 1 TO 600 DO sent := Concat(sent, 'grain');
  CreateText(Concat(sent, 'Z'));
  fetched := GetText(LNewObj);
  Message(Len(fetched), ' ', Pos('Z', fetched));
END;
Run(Main);

{=> 3002 3002}
