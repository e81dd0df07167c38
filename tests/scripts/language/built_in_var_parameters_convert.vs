PROCEDURE Main;
VAR x, y : INTEGER; grid : ARRAY[1..2] OF LONGINT; letters : ARRAY[1..4] OF CHAR;
BEGIN
  MoveTo(2.5, -70000.2); PenLoc(x, grid[2]); Message(x, ' ', grid[2]); {=> 3 -70000}
  letters := 'ash'; Insert('fl', letters, 1); Message(letters); {=> flas}
  y := 2; Message(Copy('beech', 1.6, y)); {=> ee}
END;
Run(Main);
