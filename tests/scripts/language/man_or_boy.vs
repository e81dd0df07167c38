{ Knuth's test: a routine that is passed on keeps the variables of the call that passed it. }
PROCEDURE Main;
VAR k : INTEGER; all : STRING;
  FUNCTION One : LONGINT; BEGIN One := 1; END;
  FUNCTION Minus : LONGINT; BEGIN Minus := -1; END;
  FUNCTION Zero : LONGINT; BEGIN END;
  FUNCTION A(k : LONGINT; FUNCTION x1 : LONGINT; FUNCTION x2 : LONGINT; FUNCTION x3 : LONGINT;
      FUNCTION x4 : LONGINT; FUNCTION x5 : LONGINT) : LONGINT;
    FUNCTION B : LONGINT;
    BEGIN k := k - 1; B := A(k, B, x1, x2, x3, x4); END;
  BEGIN IF k <= 0 THEN A := x4 + x5 ELSE A := B; END;
BEGIN
  FOR k := 0 TO 10 DO all := Concat(all, A(k, One, Minus, Minus, One, Zero), ';');
  Message(all); {=> 1;0;-2;0;1;0;1;-1;-10;-30;-67;}
END;
Run(Main);
