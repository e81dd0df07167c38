{ A dialog whose handler refuses OK stops the script, as nobody can correct it. }
{exit: 3}
PROCEDURE Main;
VAR id : LONGINT;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    item := -1;
  END;
BEGIN
  id := CreateLayout('Wood', FALSE, 'OK', 'Cancel');
  CreatePullDownMenu(id, 4, 10); AddChoice(id, 4, 'pine', 0); AddChoice(id, 4, 'oak', 1);
  id := RunLayoutDialog(id, Handler); {error: refuses to close}
END;
Run(Main);
