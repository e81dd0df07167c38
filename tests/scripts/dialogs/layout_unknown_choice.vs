{ An answer that a menu lacks lists its entries. }
{args: --answer 4=teak}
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
  id := RunLayoutDialog(id, Handler); {error: it takes one of [pine, oak]}
END;
Run(Main);
