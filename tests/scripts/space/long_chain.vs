{ A long chain of booleans is measured, copied and deleted. }
{$VER 31}
PROCEDURE Test;
VAR solid, made : HANDLE; i : LONGINT; status : INTEGER;
{$INCLUDE show.px}
BEGIN
  solid := Brick(0, 0, 0, 10, 1, 1);
  FOR i := 0 TO 999 DO BEGIN
    status := SubtractSolid(solid, Brick(2 * i, 0, 0, 2 * i + 1, 1, 1), made);
    solid := made;
  END;
  ShowSolid(solid); {=> 84: 5 30}
  DelObject(HDuplicate(solid, 0, 5));
  Message(NumObj(ActLayer)); {=> 1}
END;
Run(Test);
