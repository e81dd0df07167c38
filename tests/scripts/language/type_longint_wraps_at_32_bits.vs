PROCEDURE Main;
VAR n : LONGINT;
BEGIN
  n := 2147483647; n := n + 1; Message(n);
  n := n - 1; Message(n);
  n := 100000; n := n * n; Message(n);
  n := 65536; Message(n * n);
END;
Run(Main);

{=> -2147483648}
{=> 2147483647}
{=> 1410065408}
{=> 0}
