PROCEDURE Main;
VAR a, b, along, across : VECTOR; p : POINT; q : POINT3D;
BEGIN
  a.x := 3; a.y := 4; b.x := 2; b.y := 1; b.z := 2;
  Message(Norm(b), ' ', DotProduct(a, b), ' ', a • b, ' ', CrossProduct(a, b)); {=> 3 10 10 (8, -6, -5)}
  Message(UnitVec(a), ' ', Perp(a), ' ', Ang2Vec(90, 2)); {=> (0.6, 0.8, 0) (4, -3, 0) (0, 2, 0)}
  Message(Vec2Ang(Ang2Vec(-135, 1)), ' ', AngBVec(a, Perp(a)), ' ', Vec2Ang(a - a)); {=> -135 90 -90}
  Comp(a, Ang2Vec(0, 5), along, across); Message(along, across); {=> (3, 0, 0)(0, 4, 0)}
  p := b; q := p + a; Message(p, q, ' ', q = a, ' ', p <> b); {=> (2, 1)(5, 5, 0) FALSE TRUE}
END;
Run(Main);
