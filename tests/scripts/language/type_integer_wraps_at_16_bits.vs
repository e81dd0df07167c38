PROCEDURE Main;
VAR
  a, b : INTEGER;
  wide : LONGINT;
BEGIN
  a := 32767; a := a + 1; Message(a);
  a := a - 1; Message(a);
  a := 300; b := 200;
  wide := a * b; Message(wide);
  wide := 300; wide := wide * b; Message(wide);
  a := wide + 10000; Message(a);
  Message(b * 40000);
END;
Run(Main);

{=> -32768}
{=> 32767}
{=> -5536}
{=> 60000}
{=> 4464}
{=> 8000000}
