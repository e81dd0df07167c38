{ Cells follow the cells that they refer to at once, and the drawing only when recalculated. }
PROCEDURE Test;
VAR
  sheet : HANDLE;
  text : STRING;
  long : DYNARRAY [] OF CHAR;
  amount : REAL;

  FUNCTION Shown(row, column : INTEGER) : STRING;
  BEGIN
    GetWSCellString(sheet, row, column, text);
    Shown := text;
  END;

BEGIN
  sheet := CreateWS('Costs', 3, 3);
  Message(GetName(CreateWS('costs', 1, 1)), ' ', GetTypeN(sheet), ' ', GetWSAutoRecalcState(sheet)); {=> costs-2 18 TRUE}
  SetWSCellFormula(sheet, 1, 1, 1, 1, '=Sum(B1..C2) + A2');
  SetWSCellFormulaN(sheet, 1, 2, 2, 3, '2.5');
  SetWSCellFormula(sheet, 2, 1, 2, 1, '=Count(T=RECT)');
  Rect(0, 1, 1, 0);
  Message(Shown(1, 1)); {=> 10}
  RecalculateWS(sheet);
  Message(Shown(1, 1)); {=> 11}

  SetWSAutoRecalcState(sheet, FALSE);
  SetWSCellFormula(sheet, 1, 2, 1, 2, 'text');
  Message(Shown(1, 1), ' ', Shown(1, 2), ' ', GetWSAutoRecalcState(sheet)); {=> 11 text FALSE}
  RecalculateWS(sheet);
  GetWSCellValue(sheet, 1, 1, amount);
  GetWSCellStringN(sheet, 1, 1, long);
  Message(amount:0:2, ' ', long); {=> 8.50 8.5}
  Message(IsWSCellNumber(sheet, 1, 1), IsWSCellString(sheet, 1, 1), IsWSCellString(sheet, 1, 2)); {=> TRUEFALSETRUE}

  GetWSCellFormula(sheet, 2, 1, text);
  ClearWSCell(sheet, 1, 1, 1, 3);
  GetWSCellFormulaN(sheet, 1, 1, long);
  Message(text, '|', long, '|', Shown(1, 3), '|'); {=> =Count(T=RECT)|||}
  Message(IsValidWSCell(sheet, 3, 0), IsValidWSCell(sheet, 4, 1)); {=> TRUEFALSE}
  Message(IsValidWSRange(sheet, 1, 1, 3, 3), IsValidWSRange(sheet, 1, 1, 3, 4)); {=> TRUEFALSE}
END;
Run(Test);
