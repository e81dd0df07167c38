PROCEDURE Main;
CONST kLine = 'leg;apron;top';
VAR i : INTEGER;
BEGIN
  FOR i := 0 TO 4 DO Message(i, ' [', SubString(kLine, ';', i), ']');
END;
Run(Main);

{=> 0 []}
{=> 1 [leg]}
{=> 2 [apron]}
{=> 3 [top]}
{=> 4 []}
