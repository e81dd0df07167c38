PROCEDURE Main;
VAR
  i, j : INTEGER;
  n : LONGINT;
  s : STRING;
BEGIN
  s := ''; FOR i := -2 TO 2 DO s := Concat(s, i, ';'); Message(s);
  s := ''; FOR i := 3 DOWNTO 1 DO FOR j := 1 TO i DO s := Concat(s, j); Message(s);
  FOR i := 4 TO 4 DO Message('once up');
  FOR i := 4 DOWNTO 4 DO Message('once down');
  FOR i := 5 TO 4 DO Message('never');
  FOR i := 4 DOWNTO 5 DO Message('never');
  FOR n := 99999 TO 100001 DO Message(n);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> -2;-1;0;1;2;}
{=> 123121}
{=> once up}
{=> once down}
{=> 99999}
{=> 100000}
{=> 100001}
