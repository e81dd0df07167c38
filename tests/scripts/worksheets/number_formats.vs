{ Each number style, as a cell shows it. }
{$VER 31}
PROCEDURE Test;
VAR
  sheet : HANDLE;
  style, accuracy : INTEGER;
  leader, trailer : STRING;

  FUNCTION Shown(entry : STRING; style, accuracy : INTEGER) : STRING;
  VAR
    text : STRING;
  BEGIN
    SetWSCellFormula(sheet, 1, 1, 1, 1, entry);
    SetWSCellNumberFormat(sheet, 1, 1, 1, 1, style, accuracy, '', '');
    GetWSCellString(sheet, 1, 1, text);
    Shown := Concat(text, '|');
  END;

BEGIN
  sheet := CreateWS('Formats', 1, 1);
  Message(Shown('=1/8', 0, 0), Shown('0.125', 1, 2), Shown('-1234567.5', 2, 2), Shown('12345', 3, 2)); {=> 0.125|0.13|-1,234,567.50|1.23e+04|}
  Message(Shown('2.3', 4, 8), Shown('30.5', 6, 2), Shown('0.256', 14, 1), Shown('3', 8, 0)); {=> 2 1/4|30°30'|25.6%|True|}
  Message(Shown('=2m', 5, 0), Shown('=1m*2500', 11, 0), Shown('=1m^3/4', 12, 0)); {=> 2000|2.5 sq m|0.25 cu m|}
  Message(Shown('0', 7, 15), Shown('35123.75', 7, 18), Shown('366', 7, 31)); {=> Friday, January 1, 1904|Tue, Feb 29, 2000 6:00:00 PM|1905-01-01|}
  Message(Shown('=1+1', 13, 0), Shown('007', 13, 0), Shown('007', 0, 0)); {=> =1+1|007|7|}
  SetWSCellNumberFormat(sheet, 1, 1, 1, 1, 2, 3, '$', ' each');
  GetWSCellNumberFormat(sheet, 1, 1, style, accuracy, leader, trailer);
  Message(style, accuracy, leader, trailer, '|', GetCellStr(sheet, 1, 1)); {=> 23$ each|$7.000 each}
END;
Run(Test);
