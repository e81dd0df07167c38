PROCEDURE Main;
VAR n, lowest : LONGINT; i : INTEGER;
  PROCEDURE Show(x : REAL);
  BEGIN n := x; Message(n, ' ', Round(x), ' ', Trunc(x)); END;
BEGIN
  Show(2.5); {=> 3 3 2}
  Show(-0.5); {=> -1 -1 0}
  Show(0.49999999999999994); {=> 0 0 0}
  Show(1e12); {=> 2147483647 2147483647 2147483647}
  Show(-1e12); {=> -2147483648 -2147483648 -2147483648}
  i := 6 / 4; Message(i); {=> 2}
  lowest := -2147483648; n := IntDialog('', '-1');
  Message(lowest DIV n, ' ', lowest MOD n, ' ', 7 DIV n); {=> -2147483648 0 -7}
  i := -32768; Message(-i, ' ', Abs(i)); {=> -32768 32768}
  Message(200 * 200); {=> -25536} {warning: 40000 does not fit INTEGER}
  Message(1e15, ' ', 0.00001, ' ', -0.0); {=> 1e+15 1e-05 0}
END;
Run(Main);
