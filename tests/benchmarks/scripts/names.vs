{ Names objects, then finds each by its name, out of order, and deletes it. }
PROCEDURE Names;
VAR i, count, found : LONGINT; h : HANDLE;
BEGIN
  count := RealDialog('How many?', '1000');
  FOR i := 0 TO count - 1 DO BEGIN
    Locus(i, 0);
    SetName(LNewObj, Concat('part ', i));
  END;
  FOR i := 0 TO count - 1 DO BEGIN
    h := GetObject(Concat('PART ', i * 1009 MOD count));
    IF h <> NIL THEN found := found + 1;
    DelObject(h);
  END;
  Message(found, ' ', FActLayer = NIL);
END;
Run(Names);
