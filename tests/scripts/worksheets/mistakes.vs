{ A mistake is a warning that names the cell and the cause, and the script goes on. }
PROCEDURE Test;
VAR
  sheet : HANDLE;
  text : STRING;
  amount : REAL;
BEGIN
  sheet := CreateWS('Huge', 5000, 1); {warning: 1 to 4094 rows}
  sheet := CreateWS('Sums', 2, 2);
  SetWSCellFormula(sheet, 3, 1, 3, 1, '1'); {warning: there is no row 3; the last is 2}
  SetWSCellFormula(sheet, 1, 2, 1, 2, '=1+Total(2)'); {warning: cell B1: unknown or unsupported function `Total` at character 4}
  GetWSCellFormula(sheet, 1, 2, text);
  Message(text); {=> =1+Total(2)}
  SetWSCellFormula(sheet, 1, 1, 1, 1, '=A2');
  SetWSCellFormula(sheet, 2, 1, 2, 1, '=A1');
  GetWSCellValue(sheet, 1, 1, amount); {warning: cell A1 shows #CYCLE!, as a formula depends on itself}
  SetWSCellFormula(sheet, 2, 0, 2, 0, '=DATABASE(T=)'); {warning: database row 2: expected a value}
  AddWSColumnOperator(sheet, 2, 1, 0); {warning: row 2 is not a database row}
  DeleteWSRows(sheet, 1, 2); {warning: out of range}
  RecalculateWS(ActLayer); {warning: the handle is not a worksheet}
END;
Run(Test);
