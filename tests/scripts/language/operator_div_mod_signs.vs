PROCEDURE Main;
  PROCEDURE Show(a, b : LONGINT);
  BEGIN Message(a DIV b, ' ', a MOD b); END;
BEGIN
  Show(23, 5); Show(-23, 5); Show(23, -5); Show(-23, -5); Show(4, 9); Show(1000000, 7);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 4 3}
{=> -4 -3}
{=> -4 3}
{=> 4 -3}
{=> 0 4}
{=> 142857 1}
