PROCEDURE Main;
VAR s : REAL;
  PROCEDURE Show;
  VAR x, y : REAL;
  BEGIN PenLoc(x, y); Message(x:0:3, ' ', y:0:3); MoveTo(10, 0); END;
BEGIN
  s := 180; MoveTo(10, 0);
  LineTo(2, #90); Show; {=> 10.000 2.000}
  LineTo(2, #-45.0d); Show; {=> 11.414 -1.414}
  LineTo(2, #59d59'60"); Show; {=> 11.000 1.732}
  LineTo(2, #100g); Show; {=> 10.000 2.000}
  LineTo(2, #3.14159265r); Show; {=> 8.000 0.000}
  LineTo(2, #N 30d0'0" W); Show; {=> 9.000 1.732}
  LineTo(2, #S); Show; {=> 10.000 -2.000} {warning: point of the compass}
  AngleVar; LineTo(2, #S); Show; {=> 8.000 0.000}
  NoAngleVar; Move(2, #NE); Show; {=> 11.414 1.414}
  Relative; Line(1, 1); Absolute; Show; {=> 11.000 1.000}
END;
Run(Main);
