{ The power binds tightest and groups from the left. Where the guides would differ, there is a warning. }
PROCEDURE Main;
VAR x : REAL; p, q : BOOLEAN;
BEGIN
  x := 3;
  Message(-x ^ 2); {=> -9} {warning: -(a ^ b)}
  Message(2 * x ** 2); {=> 18} {warning: a * (b ^ c)}
  Message(2 ^ x ^ 2); {=> 64} {warning: (a ^ b) ^ c}
  Message(x ^ 2 * 2, ' ', 2 ^ -1, ' ', (-x) ^ 3, ' ', 1 + x ^ 2); {=> 18 0.5 -27 10}
  Message(p = q AND p); {=> FALSE} {warning: (a = b) AND c}
  Message(x > 1 AND x < 5, ' ', x = 3 | p, ' ', x < 1 = x > 5); {=> TRUE TRUE TRUE}
END;
Run(Main);
