PROCEDURE Main;
LABEL 10, 99;
VAR i, j, hitI, hitJ : INTEGER;
BEGIN
  FOR i := 1 TO 9 DO BEGIN
    j := 0;
    WHILE j < 9 DO BEGIN
      j := j + 1;
      CASE i * j OF
        42: BEGIN hitI := i; hitJ := j; GOTO 10; END;
      END;
    END;
  END;
  Message('not found');
  10: Message(hitI, ' x ', hitJ);
  REPEAT
    IF hitI = 6 THEN GOTO 99;
  UNTIL TRUE;
  Message('skipped');
  99: Message('done');
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 6 x 7}
{=> done}
