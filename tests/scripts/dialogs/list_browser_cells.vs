{ A cell keeps each of its attributes apart from the others. }
{$VER 31}
PROCEDURE Main;
VAR id, a, b, c : LONGINT; x, y, z : REAL; ok : BOOLEAN;
BEGIN
  id := CreateLayout('Cells', FALSE, 'OK', '');
  CreateLB(id, 4, 40, 9); a := InsertLBColumn(id, 4, 0, '', 20); a := InsertLBItem(id, 4, 0, '');
  ok := SetLBItemFillForeColor(id, 4, 0, 0, 10, 11, 12);
  ok := SetLBItemFillBackColor(id, 4, 0, 0, 13, 14, 15);
  ok := SetLBItemPenForeColor(id, 4, 0, 0, 16, 17, 18);
  ok := SetLBItemPenBackColor(id, 4, 0, 0, 19, 20, 21);
  ok := SetLBItemTextColor(id, 4, 0, 0, 22, 23, 24);
  ok := SetLBItemDashStyle(id, 4, 0, 0, 25, 26);
  ok := SetLBItemTextStyle(id, 4, 0, 0, 27);
  ok := SetLBItemTextJust(id, 4, 0, 0, 28);
  ok := SetLBItemPatternIndex(id, 4, 0, 0, 29);
  ok := SetLBItemHatchRefNum(id, 4, 0, 0, 30);
  ok := SetLBItemTileRefNum(id, 4, 0, 0, 31);
  ok := SetLBItemGradientOrImageRefNumber(id, 4, 0, 0, 32);
  ok := SetLBMultImageIndexes(id, 4, 0, 0, 33, 34, 35);
  ok := SetLBColumnOwnerDrawnType(id, 4, 0, 0, 36);
  IF GetLBItemFillForeColor(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 101112}
  IF GetLBItemFillBackColor(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 131415}
  IF GetLBItemPenForeColor(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 161718}
  IF GetLBItemPenBackColor(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 192021}
  IF GetLBItemTextColor(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 222324}
  IF GetLBItemDashStyle(id, 4, 0, 0, a, b) THEN Message(a, b); {=> 2526}
  IF GetLBItemTextStyle(id, 4, 0, 0, a) THEN Message(a); {=> 27}
  IF GetLBItemTextJust(id, 4, 0, 0, a) THEN Message(a); {=> 28}
  IF GetLBItemPatternIndex(id, 4, 0, 0, a) THEN Message(a); {=> 29}
  IF GetLBItemHatchRefNum(id, 4, 0, 0, a) THEN Message(a); {=> 30}
  IF GetLBItemTileRefNum(id, 4, 0, 0, a) THEN Message(a); {=> 31}
  IF GetLBItemGradientOrImageRefNumber(id, 4, 0, 0, a) THEN Message(a); {=> 32}
  IF GetLBMultImageIndexes(id, 4, 0, 0, a, b, c) THEN Message(a, b, c); {=> 333435}
  IF GetLBColumnOwnerDrawnType(id, 4, 0, 0, a) THEN Message(a); {=> 36}
  IF SetLBItemLineType(id, 4, 0, 0, 1, 2) & GetLBItemLineType(id, 4, 0, 0, a, b) THEN Message(a, b); {=> 12}
  IF SetLBItemMkrByClass(id, 4, 0, 0, TRUE) THEN Message(GetLBItemMkrByClass(id, 4, 0, 0, ok), ok, GetLBItemByClass(id, 4, 0, 0)); {=> TRUETRUEFALSE}
  SetLBItemMkrChoice(id, 4, 0, 0, 1, 2, 3, 4, 5, 6); GetLBItemMkrChoice(id, 4, 0, 0, a, b, x, y, c, z); Message(a, b, x, y, c, z); {=> 123456}
  SetLBItemData(id, 4, 0, 0, 70000); GetLBItemData(id, 4, 0, 0, a); Message(a); {=> 70000}
  SetLBItemByClass(id, 4, 0, 0, TRUE); SetLBItemReadOnly(id, 4, 0, 0, TRUE); SetLBResOnlyCurDoc(id, 4, 0, 0, TRUE);
  Message(GetLBItemByClass(id, 4, 0, 0), IsLBItemReadOnly(id, 4, 0, 0), IsLBResOnlyCurDoc(id, 4, 0, 0)); {=> TRUETRUETRUE}
  Message(SetLBItemTextStyle(id, 4, 1, 0, 1), SetLBItemTextStyle(id, 4, 0, 1, 1)); {=> FALSEFALSE}
END;
Run(Main);
