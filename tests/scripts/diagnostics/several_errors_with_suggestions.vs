{exit: 1}
PROCEDURE Main;
TYPE Board = STRUCTURE width, height : REAL; END;
VAR shelfCount : INTEGR; {error: did you mean `INTEGER`?}
  b : Board; total : REAL; s : STRING;
BEGIN
  totl := 1; {error: did you mean `total`?}
  totl := 2;
  b.widht := 2; {error: did you mean `width`?}
  Mesage('x'); {error: did you mean `Message`?}
  s := s + 'x'; {error: Concat joins strings}
  s := total; {error: expected STRING, found REAL}
  IF total THEN s := ''; {error: expected BOOLEAN, found REAL}
  shelfCount := b;
  total := total DIV 2; {error: use Round or Trunc}
  total := Rect(1, 2, 3, 4); {error: gives no value}
  Message(b); {error: Board cannot be written as text}
  Message(s:2:1); {error: only a REAL has decimals}
  FOR total := 1 TO 2 DO; {error: counts with an INTEGER}
  CASE s OF 'a': ; END; {error: not by STRING}
  s[1] := 'a'; {error: has no elements}
END;
Run(Main);
