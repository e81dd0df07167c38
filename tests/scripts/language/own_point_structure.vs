{ The guides declare POINT themselves. Such a structure still goes to built-ins. }
PROCEDURE Main;
TYPE Point = STRUCTURE x, y : REAL; END;
VAR point : Point;
BEGIN
  point := Ang2Vec(90, 2);
  Message(Norm(point), ' ', point.y); {=> 2 2}
END;
Run(Main);
