PROCEDURE Main;
VAR
  small : INTEGER;
  wide : LONGINT;
  x : REAL;
BEGIN
  small := 2.7; Message(small);
  small := 2.2; Message(small);
  x := -2.7; small := x; Message(small);
  wide := 100000.6; Message(wide);
  small := 20 / 3; Message(small);
  x := wide; Message(x / 2);
END;
Run(Main);

{=> 3}
{=> 2}
{=> -3}
{=> 100001}
{=> 7}
{=> 50000.5}
