{exit: 1}
{$NAMES 8} {$STRICT 7}
PROCEDURE Main;
VAR a : DYNARRAY[] OF REAL; {error: does not allow dynamic arrays}
BEGIN
  ArcByCenter(0, 0, 1, 0, 90); {error: it came with version 10}
  DoMenuText('Group'); {error: obsolete since version 8}
  Rect(0, 0, 1, 1);
END;
Run(Main);
