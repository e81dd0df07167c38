{ A database row has a sub-row for each object, and shows the totals itself. }
PROCEDURE Test;
VAR
  sheet : HANDLE;
  text, plain : STRING;
  long, longPlain : DYNARRAY [] OF CHAR;
  total, amount : REAL;
  subrows : INTEGER;
  {$INCLUDE parts.px}
BEGIN
  sheet := Schedule;
  List(sheet); {=> Birch 1 30 60 |Acme 1 20 40 |birch 1 10 20 |}
  GetWSSubrowCount(sheet, 2, subrows);
  Message(subrows); {=> 3}
  SetWSCellFormula(sheet, 1, 1, 1, 1, '3');
  GetWSCellValue(sheet, 3, 4, total);
  GetWSSubrowCellValue(sheet, 2, 4, 2, amount);
  GetWSCellString(sheet, 2, 1, text);
  Message(total:0:0, ' ', amount:0:0, ' ', text); {=> 180 60 3}

  SetWSCellNumberFormat(sheet, 2, 4, 2, 4, 1, 2, '$', '');
  GetWSSubrowCellStrN(sheet, 2, 4, 1, long);
  GetWSSubrowActualCellString(sheet, 2, 4, 1, plain);
  GetWSSubrowActualStringN(sheet, 2, 4, 3, longPlain);
  Message(long, ' ', plain, ' ', longPlain); {=> $90.00 90 30}
  Message(IsWSSubrowCellString(sheet, 2, 1, 1), IsWSSubrowCellNumber(sheet, 2, 1, 1), IsWSSubrowCellNumber(sheet, 2, 2, 1)); {=> TRUEFALSETRUE}
  Message(IsValidWSSubrowCell(sheet, 2, 4, 3), IsValidWSSubrowCell(sheet, 2, 4, 4)); {=> TRUEFALSE}

  SetWSCellFormula(sheet, 2, 2, 2, 2, '=If((T=RECT) & (R IN [''Part'']), Concat(C, ''/'', Layer), '''')');
  GetWSSubrowCellString(sheet, 2, 2, 1, text);
  Message(text); {=> None/Design Layer-1}

  GetWSCellFormula(sheet, 2, 0, text);
  Message(text, ' ', IsWSDatabaseRow(sheet, 2), IsWSDatabaseRow(sheet, 1)); {=> =DATABASE(R IN ['Part']) TRUEFALSE}
  SetWSCellFormula(sheet, 2, 0, 2, 0, '');
  Message(IsWSDatabaseRow(sheet, 2)); {=> FALSE}
END;
Run(Test);
