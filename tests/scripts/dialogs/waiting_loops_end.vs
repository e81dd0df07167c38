{ A poll sees only an answer of its own kind, and a loop that waits for one ends without it. }
{args: --answer 5,6 --answer a --answer escape --answer b --answer :stop}
PROCEDURE Main;
VAR x, y : REAL; key : LONGINT;
BEGIN
  Message(KeyDown(key), ' ', MouseDown(x, y), ' ', x, y); {=> FALSE TRUE 56}
  Message(MouseDown(x, y), ' ', KeyDown(key), ' ', key); {=> FALSE TRUE 97}
  GetKeyDown(key); Message(key); {=> 27}
  Message(AutoKey(key), ' ', key); {=> TRUE 98}
  ProgressDlgOpen('Working', FALSE); Message(ProgressDlgHasCancel); {=> FALSE}
  ProgressDlgOpenDelay('Working', TRUE, 1); Message(ProgressDlgHasCancel); {=> TRUE}
  ProgressDlgClose; Message(ProgressDlgHasCancel); {=> FALSE}
  REPEAT UNTIL MouseDown(x, y); {warning: nobody picked a point}
  REPEAT UNTIL KeyDown(key); {warning: nobody pressed a key}
  Message(key); {=> 13}
END;
Run(Main);
