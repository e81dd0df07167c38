{ An answer for an item that does not exist lists those that do. }
{args: --answer 9=oak}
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
  id := RunLayoutDialog(id, Handler); {error: 1=(OK) 2=(Cancel) 4=[pine]}
END;
Run(Main);
