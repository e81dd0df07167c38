{ Names with dashes form an outline whose containers open and close. }
PROCEDURE Main;
VAR id : LONGINT; i, j : INTEGER; s : STRING; a, b, c : BOOLEAN;
  PROCEDURE Show;
  BEGIN
    FOR i := 0 TO GetNumLBItems(id, 4) - 1 DO BEGIN
      IF GetLBItemInfo(id, 4, i, 0, s, j) THEN Write(s);
      IF HierLBItemIsClosed(id, 4, i) THEN Write('+') ELSE IF HierLBItemIsContain(id, 4, i) THEN Write(':') ELSE Write(';');
    END;
    WriteLn;
  END;
BEGIN
  id := CreateLayout('Classes', FALSE, 'OK', '');
  CreateLB(id, 4, 40, 9); i := InsertLBColumn(id, 4, 0, 'Name', 90);
  i := InsertLBItem(id, 4, 0, 'Wall-Outer-Brick'); i := InsertLBItem(id, 4, 1, 'Door'); i := InsertLBItem(id, 4, 2, 'Wall-Inner');
  EnableLBHierDisplay(id, 4, TRUE); SetLBHierDispColumn(id, 4, 0); Show; {=> Door;Wall:Inner;Outer:Brick;}
  Message(IsLBDisplayHier(id, 4), ' ', GetLBItemOrigName(id, 4, 4), ' [', GetLBItemOrigName(id, 4, 1), ']'); {=> TRUE Wall-Outer-Brick []}
  HierLBItemClosed(id, 4, 1, TRUE); Show; {=> Door;Wall+}
  HierLBItemOpened(id, 4, 1, FALSE, j); Write(j, ' '); Show; {=> 2 Door;Wall:Inner;Outer+}
  GetLBOrigNameClLevel(id, 4, 'Wall-Outer-Brick', a, b, c); Message(a, b, c); {=> FALSETRUEFALSE}
  AddLBOriginalName(id, 4, 'Roof-Tile'); CollapseAllLBItems(id, 4); Show; {=> Door;Roof+Wall+}
  a := DeleteLBItem(id, 4, 0); ExpandAllLBItems(id, 4); Show; {=> Roof:Tile;Wall:Inner;Outer:Brick;}
  SetLBOrigNameClLevel(id, 4, 'Wall-Inner', TRUE, FALSE, FALSE); Show; {=> Roof:Tile;Wall+}
END;
Run(Main);
