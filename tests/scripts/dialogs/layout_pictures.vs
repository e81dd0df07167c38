{ Pictures and lines are items that can be hidden, and clicked once they are clickable. }
{args: --answer 6= --answer 11=}
PROCEDURE Main;
VAR id : LONGINT; i : INTEGER;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    IF (item > 2) & (item < 100) THEN Write(item, ' ');
  END;
BEGIN
  id := CreateLayout('About', FALSE, 'OK', '');
  CreateSeparator(id, 4, 100); CreateStandardIconControl(id, 5, 1); CreateImageControl2(id, 6, 9, 9, 'logo');
  CreateImageControl(id, 7, 9, 9, NIL); CreateCustomControl(id, 8, 9, 9);
  CreateSymbolDisplayControl(id, 9, '', 9, 9, 0, 0, 2); CreateSymDispCtrlN(id, 10, '', 9, 9, 0, 2, 0, 0, FALSE);
  CreateImagePushButton(id, 11, 4, 'go');
  SetItemClickable(id, 6, TRUE);
  FOR i := 4 TO 11 DO IF IsItemVisible(id, i) THEN Write('+');
  Message(RunLayoutDialog(id, Handler)); {=> ++++++++6 11 1}
END;
Run(Main);
