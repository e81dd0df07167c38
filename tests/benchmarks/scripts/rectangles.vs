{ Draws as many rectangles as the answer says. }
PROCEDURE Rectangles;
VAR i, count : LONGINT; x, y : REAL;
BEGIN
  count := RealDialog('How many?', '1000');
  FOR i := 0 TO count - 1 DO BEGIN
    x := i MOD 1000 * 1.25;
    y := i DIV 1000 * 1.25;
    Rect(x, y + 1, x + 1, y);
  END;
END;
Run(Rectangles);
