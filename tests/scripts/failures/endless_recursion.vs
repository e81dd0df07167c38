{exit: 3}
PROCEDURE Main;
  FUNCTION Sink(n : LONGINT) : LONGINT; {error: stack overflow}
  VAR note : ARRAY[1..400] OF REAL;
  BEGIN note[n MOD 400 + 1] := n; Sink := Sink(n + 1) + note[7]; END;
BEGIN Message(Sink(1)); END;
Run(Main);
