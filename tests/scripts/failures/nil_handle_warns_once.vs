PROCEDURE Main;
VAR i : INTEGER; x, y : REAL;
BEGIN
  FOR i := 1 TO 3 DO BEGIN
    x := 5; HCenter(NIL, x, y); {warning: the handle is NIL}
  END;
  Message(x); {=> 0}
  x := 1e308; Rect(0, 0, x * 10, 1); {warning: not a finite number}
END;
Run(Main);
