{exit: 1}
PROCEDURE Main;
VAR n : INTEGER;
BEGIN
  n := 1 + * 2; {error: expected an expression, found `*`}
  Message(n);
  FOR n := 1 UNTIL 3 DO Message(n); {error: expected `DOWNTO` or `TO`}
END;
Run(Main);
