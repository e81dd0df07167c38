{ Drills 400 holes in a plate, one call at a time. }
PROCEDURE Plate;
VAR plate, drilled : HANDLE; row, column : INTEGER;
BEGIN
  BeginXtrd(0, 5);
  Rect(0, 200, 200, 0);
  EndXtrd;
  plate := LNewObj;
  FOR row := 0 TO 19 DO
    FOR column := 0 TO 19 DO BEGIN
      BeginXtrd(-1, 6);
      Oval(10 * column + 2, 10 * row + 8, 10 * column + 8, 10 * row + 2);
      EndXtrd;
      IF SubtractSolid(plate, LNewObj, drilled) = 0 THEN plate := drilled;
    END;
END;
Run(Plate);
