PROCEDURE Main;
VAR
  i, bottom : INTEGER;
  n, passes : LONGINT;
BEGIN
  passes := 0; FOR i := 1 TO 32767 DO passes := passes + 1; Message(passes);
  bottom := -32767; bottom := bottom - 1;
  passes := 0; FOR i := -32765 DOWNTO bottom DO passes := passes + 1; Message(passes);
  passes := 0; FOR n := 2147483645 TO 2147483647 DO passes := passes + 1; Message(passes);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 32767}
{=> 4}
{=> 3}
