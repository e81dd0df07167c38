{ The old routines work on the active worksheet, and LoadCell applies the format that was set before it. }
{$VER 31}
PROCEDURE Test;
VAR
  sheet : HANDLE;
  rows, columns : INTEGER;
  top, left, bottom, right : BOOLEAN;
BEGIN
  NewSprdSheet('Old', 0, 0, 2, 3, TRUE, FALSE);
  sheet := ActSSheet;
  SprdSize(sheet, rows, columns);
  Message(GetName(sheet), rows, columns, GetWSImage(sheet) <> NIL); {=> Old23TRUE}
  LoadCell(1, 1, 'Total');
  SprdAlign(3);
  SprdBorder(TRUE, FALSE, FALSE, FALSE);
  SprdFormat(2, 1, '', ' kg');
  SprdWidth(12);
  LoadCell(1, 2, '= (600 + 17) * 2');
  Message(CellString(1, 2), ' ', CellValue(1, 2):0:0, ' ', CellValue(1, 1):0:0); {=> 1,234.0 kg 1234 0}
  GetWSCellBorder(sheet, 1, 2, top, left, bottom, right);
  Message(GetCAlign(sheet, 1, 1), GetCAlign(sheet, 1, 2), ' ', GetCWidth(sheet, 1, 2), top, left); {=> 13 12TRUEFALSE}
  Message(CellHasNum(sheet, 1, 2), CellHasStr(sheet, 1, 2), CellHasStr(sheet, 1, 1)); {=> TRUEFALSETRUE}

  NewSprdSheet('Other', 0, 0, 1, 1, FALSE, TRUE);
  LoadCell(1, 1, '=Old:B1/2');
  Message(GetCellNum(ActSSheet, 1, 1):0:0); {=> 617}
  TargetSprdSheet(sheet);
  Message(CellString(1, 1)); {=> Total}
END;
Run(Test);
