PROCEDURE Main;
VAR x : REAL;
BEGIN
  x := 1; Message(x / 3);
  Message(2 * x / 3);
  x := 0.1; Message(x + 0.2);
  Message(PI);
  x := 1234567; Message(Concat(x, '|', x + 0.25));
END;
Run(Main);

{=> 0.333333333333333}
{=> 0.666666666666667}
{=> 0.3}
{=> 3.14159265358979}
{=> 1234567|1234567.25}
