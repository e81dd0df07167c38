PROCEDURE Main;
VAR
  body : DYNARRAY[] OF CHAR;
  bare : DYNARRAY OF CHAR;
  i : INTEGER;
BEGIN
  body := 'start';
  FOR i := 1 TO 1000 DO body := Concat(body, '-----');
  body := Concat(body, 'stop');
  Message(Len(body), ' ', Pos('stop', body), ' ', Copy(body, 5004, 4));
  bare := 'dovetail';
  Insert('-', bare, 5); UprString(bare); Delete(bare, 1, 2);
  body := bare;
  Message(body, ' ', Len(body), ' ', body[1]);
END;
Run(Main);

{=> 5009 5006 --st}
{=> VE-TAIL 7 V}
