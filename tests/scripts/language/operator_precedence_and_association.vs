PROCEDURE Main;
VAR a, b, c : INTEGER;
BEGIN
  a := 20; b := 6; c := 4;
  Message(a + b * c, ' ', (a + b) * c, ' ', a - b - c, ' ', a - (b - c));
  Message(a / c / 2, ' ', a / c * 2, ' ', a DIV b * c, ' ', a MOD b * c, ' ', a + b MOD c);
  Message(b / c, ' ', -a + b, ' ', a * (-b), ' ', a-b, ' ', a -b);
  Message(a - b > c * 3, ' ', a MOD 2 = 0);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 44 104 10 18}
{=> 2.5 10 12 8 22}
{=> 1.5 -14 -120 14 14}
{=> TRUE TRUE}
