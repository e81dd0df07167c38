{ The looks of a range read back, and show in the drawing. }
{args: -o out.svg}
{file out.svg: font-weight="bold"}
{file out.svg: Courier}
PROCEDURE Test;
VAR
  sheet, image : HANDLE;
  a, b, c, d : LONGINT;
  flag : BOOLEAN;
BEGIN
  sheet := CreateWS('Looks', 2, 2);
  SetWSCellFormula(sheet, 1, 1, 2, 2, 'x');
  SetWSCellAlignment(sheet, 1, 1, 1, 2, 2);
  SetWSCellVertAlignment(sheet, 1, 1, 1, 2, 3);
  GetWSCellAlignment(sheet, 1, 2, a);
  GetWSCellAlignment(sheet, 2, 2, b);
  GetWSCellVertAlignment(sheet, 1, 1, c);
  Message(a, b, c); {=> 203}

  SetWSCellTextFormat(sheet, 1, 1, 1, 1, GetFontID('Courier'), 14, 5);
  GetWSCellTextFormat(sheet, 1, 1, a, b, c);
  Message(GetFontName(a), ' ', b, ' ', c); {=> Courier 14 5}

  SetWSTextAngle(sheet, 2, 1, 2, 1, 90);
  SetWSCellWrapTextFlag(sheet, 2, 2, 2, 2, TRUE);
  SetWSCellTextColor(sheet, 2, 2, 2, 2, 7);
  GetWSCellTextAngle(sheet, 2, 1, a);
  GetWSCellWrapTextFlag(sheet, 2, 2, flag);
  GetWSCellTextColor(sheet, 2, 2, b);
  Message(a, ' ', flag, ' ', b); {=> 90 TRUE 7}

  SetWSCellFill(sheet, 1, 1, 1, 1, 2, 5, 6, 12);
  GetWSCellFill(sheet, 1, 1, a, b, c, d);
  Message(a, ' ', b, ' ', c, ' ', d); {=> 2 5 6 12}
  GetWSCellFill(sheet, 2, 1, a, b, c, d);
  Message(a, ' ', b, ' ', c, ' ', d); {=> 0 0 0 -1}
  image := CreateWSImage(sheet, 0, 0);
END;
Run(Test);
