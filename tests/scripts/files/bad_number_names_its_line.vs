{ A decimal comma is refused, not misread. }
{exit: 3}
PROCEDURE Main;
VAR a, b : REAL;
BEGIN
  Rewrite('sizes.txt'); WriteLn('1.5'); WriteLn('2,5'); Close('sizes.txt');
  Open('sizes.txt');
  Read(a, b); {error: line 2 has `2,5` where the script expects a number}
END;
Run(Main);
