{ Functions that only change how a dialog looks tell whether their target exists. }
PROCEDURE Main;
VAR id : LONGINT; i : INTEGER;
  PROCEDURE Show(a, b, c, d, e, f, g : BOOLEAN);
  BEGIN
    IF a & b & c & d & e & f & g THEN Message('all') ELSE IF NOT (a | b | c | d | e | f | g) THEN Message('none');
  END;
BEGIN
  id := CreateLayout('Looks', FALSE, 'OK', '');
  CreateLB(id, 4, 40, 9); i := InsertLBColumn(id, 4, 0, '', 90); i := InsertLBItem(id, 4, 0, '');
  FOR i := 0 TO 1 DO BEGIN
    Show(AdjustComponentPixelPos(id, 4 + i, 1, 1), SetComponentSize(id, 4 + i, 9, 9), SetComponentIndeterminate(id, 4 + i, TRUE),
      SetImageControlPath(id, 4 + i, ''), UpdateImageControl3(id, 4 + i, ''), EnableLBDragAndDrop(id, 4 + i, TRUE),
      EnableLBClickAllDataChange(id, 4 + i, TRUE));
    Show(EnsureLBItemIsVisible(id, 4, i), EnableLBDropOnIndices(id, 4, i, i, TRUE), SetLBDragDropColumn(id, 4, i),
      SetLBColumnImage(id, 4, i, 0), SetLBItemInteracType(id, 4, i, 0, 1), SetLBItemTextColorN(id, 4, 0, i, 1),
      SetLBImageIndexes(id, 4, i, i, '', '', ''));
  END;
  {=> all}
  {=> all}
  {=> none}
  {=> none}
END;
Run(Main);
