PROCEDURE Main;
CONST kSpecial = 12;
VAR
  i : INTEGER;
  s : STRING;
BEGIN
  s := '';
  FOR i := -2 TO 13 DO
    CASE i OF
      -1: s := Concat(s, 'n');
      1, 3: s := Concat(s, 'l');
      4..6: s := Concat(s, 'r');
      8, 10..11: BEGIN s := Concat(s, 'm'); s := Concat(s, i); END;
      kSpecial: s := Concat(s, 'k');
      OTHERWISE s := Concat(s, '.');
    END;
  Message(s);
  i := 99;
  CASE i OF
    1: Message('never');
  END;
  Message('no match is no error');
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> .n.l.lrrr.m8.m10m11k.}
{=> no match is no error}
