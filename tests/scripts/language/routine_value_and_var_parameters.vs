PROCEDURE Main;
VAR
  a, b : INTEGER;
  list : ARRAY[1..2] OF INTEGER;
  s : STRING;
  PROCEDURE Trade(VAR p, q : INTEGER);
  VAR held : INTEGER;
  BEGIN held := p; p := q; q := held; END;
  PROCEDURE Relay(VAR p : INTEGER; q : INTEGER);
  BEGIN Trade(p, q); END;
  PROCEDURE Dress(plain : STRING; VAR dressed : STRING; x : REAL);
  BEGIN plain := Concat('<', plain, '>'); dressed := Concat(plain, plain, x / 2); END;
BEGIN
  a := 1; b := 2; Trade(a, b); Message(a, ' ', b);
  Relay(a, b); Message(a, ' ', b);
  list[1] := 30; list[2] := 40; Trade(list[1], list[2]); Message(list[1], ' ', list[2]);
  s := 'peg'; Dress(s, s, 5); Message(s);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 2 1}
{=> 1 1}
{=> 40 30}
{=> <peg><peg>2.5}
