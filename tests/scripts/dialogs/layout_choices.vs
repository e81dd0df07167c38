{ Menus show their first entry, lists none. An answer names an entry by its text or its position. }
{$VER 31}
{args: --answer 4=OAK --answer 5=c|0 --answer 6=1}
PROCEDURE Main;
VAR id, n : LONGINT; i, item : INTEGER; s : STRING;
  PROCEDURE Show(item : INTEGER);
  BEGIN
    s := '-'; GetSelectedChoiceInfo(id, item, 0, i, s); GetChoiceCount(id, item, n); Write(i, s, '/', n, ';');
  END;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    IF item = SetupDialogC THEN BEGIN
      InsertChoice(6, 0, 'x'); InsertChoice(6, 1, 'y'); InsertChoice(6, 2, 'z');
      Show(4); Show(6); WriteLn; {=> 0pine/3;-1-/3;}
      SelChoice(6, 2, TRUE); DelChoice(6, 0); GetSelChoice(6, 0, i, s); Message(i, s, NumChoices(6)); {=> 1z2}
      GetChoiceStr(6, 0, s); Message(s); {=> y}
    END;
  END;
BEGIN
  NameClass('Doors'); Layer('Upper');
  id := CreateLayout('Choices', FALSE, 'OK', 'Cancel');
  CreatePullDownMenu(id, 4, 9); AddChoice(id, 4, 'pine', 0); AddChoice(id, 4, 'oak', 1); AddChoice(id, 4, 'ash', 1);
  CreateListBoxN(id, 5, 9, 4, TRUE); AddChoice(id, 5, 'a', 0); AddChoice(id, 5, 'b', 1); AddChoice(id, 5, 'c', 2);
  CreateListBox(id, 6, 9, 4);
  n := RunLayoutDialog(id, Handler);
  Show(4); Show(5); Show(6); WriteLn; {=> 2oak/3;0a/3;1z/2;}
  GetSelectedChoiceIndex(id, 5, 1, i); Message(i); {=> 2}
  RemoveChoice(id, 4, 0); Show(4); SelectChoice(id, 4, 0, TRUE); Show(4); DeleteAllItems(id, 6); Show(6); WriteLn; {=> 1oak/2;0ash/2;-1-/0;}
  GetChoiceText(id, 4, 1, s); GetChoiceIndex(id, 4, 'oak', i); GetPopUpChoiceIndex(id, 4, 'elm', n); Message(s, i, n); {=> oak1-1}

  CreatePullDownSearch(id, 7, 9); CreatePullDownMenuGroupBox(id, 8, 9, 'Box', TRUE); CreateBorderlessMenu(id, 9, '', '');
  CreateCustThumbPopup(id, 10, 0);
  FOR item := 7 TO 10 DO BEGIN AddChoice(id, item, 'q', 0); Show(item); END;
  WriteLn; {=> 0q/1;0q/1;0q/1;0q/1;}
  CreateEnhancedPullDownMenu(id, 11, 9, FALSE);
  Message(InsertEnhancedPullDownMenuItem(id, 11, 'a', 0), InsertEnhanPullDownMenuItem(id, 11, 'b', '')); {=> 01}
  RemoveEnhancedPullDownMenuItemRange(id, 11, 0, 0); Show(11); WriteLn; {=> 0b/1;}

  CreateClassPullDownMenu(id, 12, 9); CreateLayerPDMenu(id, 13, 9);
  CreateDesignLayerPullDownMenu(id, 14, 9); CreateSheetLayerPullDownMenu(id, 15, 9);
  IF InsertProposedClassOrLayerItem(id, 12, 'New', 0) & InsertPropClassOrLayerItem(id, 14, 'Roof', '') THEN
    FOR item := 12 TO 15 DO Show(item);
  WriteLn; {=> 3Doors/4;1Upper/2;2Upper/3;-1-/0;}

  BeginSym('Tap'); Rect(0, 0, 1, 1); EndSym; BeginSym('Sink'); Rect(0, 0, 1, 1); EndSym;
  CreateThumbnailPopup(id, 16);
  Message(InsertImagePopupObjectItem(id, 16, 'Tap'), InsertImagePopupObjectItem(id, 16, 'sink'), InsertImagePopupObjectItem(id, 16, 'Bath')); {=> 110}
  Message(InsertImagePopupSeparator(id, 16, 'More'), GetImagePopupObject(id, 16, 1), GetImagePopupObjectItemIndex(id, 16, 'Tap')); {=> 3Sink2}
  SetImagePopupSelectedItem(id, 16, 3); RemoveImagePopupItem(id, 16, 1); Message(GetImagePopupSelectedItem(id, 16), GetNumImagePopupItems(id, 16)); {=> 22}
  RemoveAllImagePopupItems(id, 16); Message(GetNumImagePopupItems(id, 16)); {=> 0}
  Message(InsertImagePopupResource(id, 16, BuildResourceList(16, 0, '', n), 1), GetImagePopupObject(id, 16, 1) <> ''); {=> 1TRUE}
END;
Run(Main);
