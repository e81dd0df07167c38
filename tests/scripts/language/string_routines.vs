PROCEDURE Main;
VAR s : STRING;
BEGIN
  s := Concat('shelf', ' ', 'pin', ' ', 5, ' ', 2.5, ' ', TRUE);
  Message(s, ' ', Len(s));
  Message(Copy(s, 7, 3), ' ', Pos('pin', s), ' ', Pos('5', s), ' ', Pos('Pin', s), ' ', Pos('nail', s));
  Delete(s, 10, 6); Message(s);
  Insert('brass ', s, 7); Message(s);
  Insert('1 ', s, 1); UprString(s); Message(s);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> shelf pin 5 2.5 TRUE 20}
{=> pin 7 11 0 0}
{=> shelf pin TRUE}
{=> shelf brass pin TRUE}
{=> 1 SHELF BRASS PIN TRUE}
