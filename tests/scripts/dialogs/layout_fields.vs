{ Fields and switches hold what the script sets and what the user answers. }
{$VER 31}
{args: --answer 4=a=b --answer 9=0.5m --answer "with doors=yes" --answer 23=mixed --answer 31=on --answer 40=25 --answer 50=2}
PROCEDURE Main;
VAR id, n : LONGINT; i, j, k, l : INTEGER; x : REAL; s : STRING; b : BOOLEAN;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    IF item = 20 THEN Message('clicked ', data); {=> clicked 1}
    IF item = SetupDialogC THEN SetField(5, 'box');
  END;
  PROCEDURE Texts(first, last : INTEGER);
  BEGIN
    FOR i := first TO last DO BEGIN GetItemText(id, i, s); Write(s, '|'); END;
    WriteLn;
  END;
  PROCEDURE Switches(first, last : INTEGER);
  BEGIN
    FOR i := first TO last DO BEGIN GetThreeStateCheckBoxState(id, i, j); Write(j); END;
    WriteLn;
  END;
BEGIN
  id := CreateLayout('Cabinet', FALSE, 'OK', 'Cancel');
  CreateEditText(id, 4, 'name', 20); CreateEditTextBox(id, 5, '', 20, 3); CreateEditPassword(id, 6, 9);
  CreateSearchEditBox(id, 7, 'Search', 9); CreateEditColorText(id, 8, 9, 3);
  CreateEditReal(id, 9, 3, 600, 9); CreateEditReal(id, 10, 1, 1 / 3, 9); CreateEditInteger(id, 11, 2, 9);
  CreateStaticText(id, 12, 'a', -1); CreateCenteredStaticText(id, 13, 'b', 9); CreateRightStaticText(id, 14, 'c', 9);
  CreateStyledStatic(id, 15, 'd', 9, 2); CreateGroupBox(id, 16, 'e', TRUE); CreateGroupBox(id, 17, 'f', TRUE);
  CreateCheckBox(id, 20, 'With doors'); CreateCheckBox2(id, 21, '', ''); CreateCheckBoxGroupBox(id, 22, '', TRUE);
  CreateThreeStateCheckBox(id, 23, ''); CreateBorderlessBtn(id, 24, '', '', TRUE);
  CreateRadioButton(id, 30, ''); CreateRadioButton2(id, 31, '', ''); CreateRadioButtonGroupBox(id, 32, '', TRUE);
  CreateRadioButton(id, 34, '');
  CreateControl(id, 40, 3, '', 100);
  CreateTabControl(id, 50); CreateTabPane(id, 50, 16); CreateTabPane(id, 50, 17);
  CreateSwapControl(id, 51); CreateSwapPane(id, 51, 16); CreateSwapPane(id, 51, 17);
  SetBooleanItem(id, 30, TRUE); SetBooleanItem(id, 34, TRUE); SetThreeStateCheckBoxState(id, 22, 1);
  SetItemText(id, 6, 'key'); SetControlText(id, 12, 'A');
  n := RunLayoutDialog(id, Handler);

  Texts(4, 8); {=> a=b|box|key|||}
  Texts(12, 17); {=> A|b|c|d|e|f|}
  Switches(20, 24); {=> 10120}
  Switches(30, 32); {=> 010}
  GetBooleanItem(id, 34, b); GetMultilineText(id, 5, s); Message(b, ' ', s); {=> TRUE box}
  Message(GetEditReal(id, 9, 3, x), ' ', x); {=> TRUE 500}
  Message(GetEditReal(id, 10, 1, x), ' ', x = 1 / 3); {=> TRUE TRUE}
  SetEditReal(id, 9, 3, 0.123456789); Message(GetEditReal(id, 9, 3, x), ' ', x); {=> TRUE 0.123456789}
  SetEditInteger(id, 11, 70000); Texts(11, 11); {=> 70000|}
  SetItemText(id, 11, 'many'); Message(GetEditInteger(id, 11, n)); {=> FALSE}
  GetControlData(id, 40, n); Message(n); {=> 25}
  SetControlData(id, 40, 500); GetControlData(id, 40, n); Message(n); {=> 100}
  Message(GetActivePane(id, 50), GetActivePane(id, 51)); {=> 21}
  DisplayTabPane(id, 50, 1); DisplaySwapPane(id, 51, 2); Message(GetActivePane(id, 50), GetActivePane(id, 51)); {=> 12}

  EnableItem(id, 4, FALSE); EnableTextEdit(id, 5, FALSE); ShowItem(id, 6, FALSE);
  Message(IsItemEnabled(id, 4), IsItemEnabled(id, 5), IsItemEnabled(id, 6), IsItemVisible(id, 6)); {=> FALSEFALSETRUEFALSE}
  SetFocusOnItem(id, 20); Message(GetActiveEditItem(id)); {=> -1}
  SelectEditText(id, 5); GetSelectionRange(id, 5, i, j); Message(GetActiveEditItem(id), i, j); {=> 503}
  SetSelectionRange(id, 5, 1, 9); GetSelectionRange(id, 5, i, j); Message(i, j); {=> 13}
  DeselectEditText(id, 5); GetSelectionRange(id, 5, i, j); Message(i, j); {=> 33}
  CreateIconPushButton(id, 60, 0, 4); b := SetIconPushButtonState(id, 60, TRUE);
  b := FALSE; Message(GetIconPushButtonState(id, 60, b), b); {=> TRUETRUE}

  Message(GetLayoutDialogPosition(id, i, j, k, l), SetLayoutDialogPosition(id, 10, 20)); {=> FALSETRUE}
  SetLayoutDialogSize(id, 300, 200); GetLayoutDialogSize(id, i, j); Message(i, ' ', j); {=> 300 200}
  IF GetLayoutDialogPosition(id, i, j, k, l) THEN Message(i, ' ', j, ' ', k, ' ', l); {=> 10 20 310 220}
  Message(GetDlgCtrlWidthStdCh('ab寸')); {=> 4}
  GetItemText(id, 99, s); {warning: the dialog has no item 99}
END;
Run(Main);
