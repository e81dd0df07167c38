PROCEDURE Main;
VAR
  c : CHAR;
  s : STRING;
BEGIN
  s := 'walnut'; c := s; Message(c);
  s := c; Message(s, ' ', Len(s), ' ', s = c);
  Message(Ord(c), ' ', Chr(Ord(c) - 32), ' ', c < 'x');
END;
Run(Main);

{=> w}
{=> w 1 TRUE}
{=> 119 W TRUE}
