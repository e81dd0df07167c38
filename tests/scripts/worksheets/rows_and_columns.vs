{ Rows and columns come and go with their sizes, their merged cells and the references to them. }
{$VER 31}
PROCEDURE Test;
VAR
  sheet : HANDLE;
  a, b, c, d : INTEGER;
  text : STRING;
  flag : BOOLEAN;
BEGIN
  sheet := CreateWS('Grid', 3, 3);
  SetWSCellFormula(sheet, 1, 1, 1, 1, '=C3*2');
  SetWSCellFormula(sheet, 3, 3, 3, 3, '21');
  SetWSColumnWidth(sheet, 2, 3, 40);
  Message(WorksheetMergeCells(sheet, 2, 2, 2, 3), WorksheetMergeCells(sheet, 1, 3, 2, 3)); {=> TRUEFALSE}
  InsertWSRows(sheet, 2, 3);
  InsertWSColumns(sheet, 2, 2);
  DeleteWSRows(sheet, 2, 1);
  DeleteWSColumns(sheet, 2, 1);
  GetWSRowColumnCount(sheet, a, b);
  GetWSColumnWidth(sheet, 2, c);
  GetWSColumnWidth(sheet, 3, d);
  GetWSCellFormula(sheet, 1, 1, text);
  Message(a, ' ', b, ' ', c, ' ', d, ' ', text, ' ', GetCellStr(sheet, 1, 1)); {=> 5 4 80 40 =D5*2 42}
  flag := GetWSMergedCellRange(sheet, 4, 4, a, b, c, d);
  Message(flag, a, b, c, d); {=> TRUE4344}
  Message(WorksheetSplitCells(sheet, 4, 3, 4, 4), GetWSMergedCellRange(sheet, 4, 4, a, b, c, d)); {=> TRUEFALSE}

  { A line of 20-point DejaVu Sans is 23.3 points high, and 2 are left above and below. }
  SetWSCellTextFormat(sheet, 1, 1, 1, 1, 0, 20, 0);
  GetWSRowHeight(sheet, 1, a);
  SetWSRowHeight(sheet, 1, 2, 12, FALSE, TRUE);
  GetWSRowHeight(sheet, 1, b);
  GetWSRowHLockState(sheet, 2, flag);
  AutoFitWSRowHeights(sheet, 1, 1);
  GetWSRowHeight(sheet, 1, c);
  Message(a, ' ', b, ' ', flag, ' ', c); {=> 28 12 TRUE 28}

  Locus(0, 0);
  SetWSCellFormula(sheet, 2, 0, 2, 0, 'T=LOCUS');
  GetWSSubrowHeight(sheet, 2, 1, a);
  Message(a); {=> 12}
END;
Run(Test);
