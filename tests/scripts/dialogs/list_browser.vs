{ A list browser keeps its rows and columns, sorts them, and takes clicks on rows and cells. }
{$VER 31}
{args: --answer 4=oak|ash --answer 4=pine@0}
PROCEDURE Main;
CONST list = 4;
VAR id, data : LONGINT; i, j, k : INTEGER; s, t : STRING;
  PROCEDURE Check(succeeded : BOOLEAN);
  BEGIN
    IF NOT succeeded THEN Message('failed');
  END;
  PROCEDURE Show(column : INTEGER);
  BEGIN
    FOR i := 0 TO GetNumLBItems(id, list) - 1 DO BEGIN
      Check(GetLBItemInfo(id, list, i, column, s, j));
      IF IsLBItemSelected(id, list, i) THEN Write('*');
      Write(s, ';');
    END;
    WriteLn;
  END;
  PROCEDURE Add(name : STRING; price : REAL);
  BEGIN
    i := InsertLBItem(id, list, GetNumLBItems(id, list), '');
    Check(SetLBItemUsingColumnDataItem(id, list, i, 0, 0));
    Check(SetLBItemInfo(id, list, i, 1, name, -1));
    Check(SetLBNumericItemInfo(id, list, i, 2, Concat(price), price, -1));
  END;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    IF (item = list) & GetLBEventInfo(id, list, i, j, k) THEN Write(i, ',', j, ',', k, ',', GetNumSelectedLBItems(id, list), ' ');
  END;
BEGIN
  id := CreateLayout('Woods', FALSE, 'OK', 'Cancel');
  CreateLB(id, list, 40, 9);
  Message(InsertLBColumn(id, list, 0, 'Use', 20), InsertLBColumn(id, list, 1, 'Wood', 80), InsertLBColumn(id, list, 9, 'Price', 40)); {=> 012}
  Message(AddLBImage(id, list, 1, 100), AddListBrowserImage(id, list, 'tick')); {=> 01}
  Message(InsertLBColumnDataItem(id, list, 0, 'no', 0, -1, 5), InsertLBColumnDataItem(id, list, 0, 'yes', 1, -1, 6)); {=> 01}
  Add('pine', 9); Add('oak', 100); Add('ash', 20);
  Message(RunLayoutDialog(id, Handler)); {=> -4,2,1,2 -2,0,0,1 1}
  Show(0); {=> *yes;no;no;}
  Message(GetLBSortColumn(id, list)); {=> -1}
  SetLBSortColumn(id, list, 1, TRUE); Show(1); {=> ash;oak;*pine;}
  SetLBSortColumn(id, list, 2, FALSE); Show(2); {=> 100;20;*9;}
  Message(GetLBSortColumn(id, list), GetLBColumnSortState(id, list, 2), GetLBColumnSortState(id, list, 1)); {=> 210}
  Add('elm', 50); Check(RefreshLB(id, list)); Show(2); {=> 100;50;20;*9;}
  EnableLBExternalSort(id, list, TRUE); SetLBSortColumn(id, list, 1, TRUE); Show(1); {=> oak;elm;ash;*pine;}
  Check(SetLBSelection(id, list, 0, 1, TRUE)); Show(1); {=> *oak;*elm;ash;*pine;}
  Check(EnableLBSingleLineSelection(id, list, TRUE)); Check(SetLBSelection(id, list, 2, 2, TRUE));
  Check(DeleteLBItem(id, list, 0)); Show(1); {=> elm;*ash;pine;}
  Message(FindLBColumnItem(id, list, 1, 'pine', i), i, DeleteLBItem(id, list, 3)); {=> TRUE2FALSE}

  Check(FindLBColumnDataItem(id, list, 0, 'yes', k)); Check(GetLBColumnDataItemInfo(id, list, 0, k, s, i, j, data));
  Message(k, s, i, j, data); {=> 1yes1-16}
  Check(RemoveLBColumnDataItem(id, list, 0, 0)); Message(GetNumLBColumnDataItems(id, list, 0)); {=> 1}
  RemoveAllLBColumnDataItems(id, list, 0); Message(GetNumLBColumnDataItems(id, list, 0)); {=> 0}
  Check(SetLBColumnWidth(id, list, 0, 1, 33)); Check(GetLBColumnWidth(id, list, 1, i)); Check(GetLBColumnWidth(id, list, 2, j));
  Message(i, ' ', j); {=> 33 40}
  Check(SetLBControlType(id, list, 0, 3)); Check(SetLBItemDisplayType(id, list, 0, 1)); Check(SetLBEditDisplayType(id, list, 0, 2));
  Message(GetLBControlType(id, list, 0), GetLBItemDisplayType(id, list, 0), GetLBEditDisplayType(id, list, 0)); {=> 312}
  Check(SetLBColumnHeaderJust(id, list, 2, 3)); Check(GetLBColumnHeaderJust(id, list, 2, i));
  Check(SetLBColumnHeaderToolTip(id, list, 2, 'a', 'b')); Check(GetLBColumnHeaderToolTip(id, list, 2, s, t)); Message(i, s, t); {=> 3ab}
  EnableLBColumnTracking(id, list, 0, FALSE); EnableLBRadioColumnLines(id, list, 0, TRUE); EnableLBColumnLines(id, list, TRUE);
  Message(IsLBColumnTrackingEnabled(id, list, 0), AreLBRadioColumnLinesEnabled(id, list, 0), AreLBColumnLinesEnabled(id, list)); {=> FALSETRUETRUE}
  EnableLBSorting(id, list, FALSE); SetLBReadOnly(id, list, TRUE); Check(EnableLB(id, list, FALSE));
  Message(IsLBSortingEnabled(id, list), IsLBReadOnly(id, list), IsItemEnabled(id, list)); {=> FALSETRUEFALSE}
  CreateEditText(id, 5, '', 9); SetFocusOnItem(id, 5); Check(SetFocusOnLB(id, list)); Message(GetActiveEditItem(id)); {=> -1}
  Check(DeleteLBColumn(id, list, 0)); Show(0); {=> elm;*ash;pine;}
  Check(DeleteAllLBItems(id, list)); Message(GetNumLBColumns(id, list), GetNumLBItems(id, list)); {=> 20}
END;
Run(Main);
