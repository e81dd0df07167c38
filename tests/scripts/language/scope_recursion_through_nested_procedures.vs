PROCEDURE Main;
  PROCEDURE Outer(level : INTEGER);
  VAR mine : INTEGER;
    PROCEDURE Note;
    BEGIN Message('level ', level, ' holds ', mine); END;
    PROCEDURE Spin(left : INTEGER);
      PROCEDURE Deepest;
      BEGIN
        mine := mine + left;
        IF left > 1 THEN Spin(left - 1)
        ELSE IF level < 3 THEN Outer(level + 1);
      END;
    BEGIN
      Deepest;
      IF left = 1 THEN Note;
    END;
  BEGIN
    mine := level * 100;
    Spin(level + 1);
  END;
BEGIN
  Outer(1);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> level 3 holds 310}
{=> level 2 holds 206}
{=> level 1 holds 103}
