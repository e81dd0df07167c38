PROCEDURE Main;
LABEL 1;
VAR i, n : INTEGER; wide : LONGINT; s : STRING;
BEGIN
  n := 3; FOR i := 1 TO n DO BEGIN n := 1; s := Concat(s, i); END; Message(s, i); {=> 1233}
  s := ''; FOR i := 1 TO 9 DO BEGIN s := Concat(s, i); IF i = 2 THEN i := 20; END; Message(s); {=> 12}
  n := 0; FOR i := -32768 TO -32767 DO n := n + 1; FOR i := 32767 DOWNTO 32765 DO n := n + 1;
  FOR wide := -2147483648 TO -2147483647 DO n := n + 1; Message(n); {=> 7}
  s := '';
  FOR wide := -2 TO 3 DO
    CASE wide * 1000 OF
      -2147483648..-1500: s := Concat(s, 'a');
      1000: s := Concat(s, 'b');
      0..2000: s := Concat(s, 'c'); {warning: earlier label}
      OTHERWISE s := Concat(s, '-'); s := Concat(s, '.')
    END;
  Message(s); {=> a-.cbc-.}
  CASE n > 5 OF FALSE: Message('few'); TRUE: Message('many'); END; {=> many}
  n := 0; GOTO 1;
  WHILE n < 5 DO BEGIN n := n + 10; 1: n := n + 1; END;
  Message(n); {=> 12}
END;
Run(Main);
