{ A range is bordered as one block. Each line gives the top, left, bottom and right borders of four cells. }
{$VER 31}
PROCEDURE Test;
VAR
  sheet : HANDLE;

  FUNCTION Sides(row, column : INTEGER) : STRING;
  VAR
    top, left, bottom, right : BOOLEAN;
    all : STRING;
  BEGIN
    GetWSCellBorder(sheet, row, column, top, left, bottom, right);
    all := '';
    IF top THEN all := 't';
    IF left THEN all := Concat(all, 'l');
    IF bottom THEN all := Concat(all, 'b');
    IF right THEN all := Concat(all, 'r');
    IF all = '' THEN Sides := '-' ELSE Sides := all;
  END;

  PROCEDURE Report;
  BEGIN
    Message(Sides(1, 1), ' ', Sides(1, 2), ' ', Sides(2, 1), ' ', Sides(2, 2));
    ClearWSCell(sheet, 1, 1, 2, 2);
  END;

BEGIN
  sheet := CreateWS('Borders', 2, 2);
  SetWSCellTopBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> t t - -}
  SetWSCellTopBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> t t - -}
  SetWSCellLeftBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> l - l -}
  SetWSCellLeftBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> l - l -}
  SetWSCellBottomBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> - - b b}
  SetWSCellBottomBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> - - b b}
  SetWSCellRightBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> - r - r}
  SetWSCellRightBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> - r - r}
  SetWSCellOutlineBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> tl tr lb br}
  SetWSCellOutlineBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> tl tr lb br}
  SetWSCellInsideHorizBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> b b t t}
  SetWSCellInsideHzBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> b b t t}
  SetWSCellInsideVertBorder(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> r l r l}
  SetWSCellInsideVtBN(sheet, 1, 1, 2, 2, 2, 20, 255); Report; {=> r l r l}
  SetWSCellBorders(sheet, 1, 1, 2, 2, TRUE, FALSE, FALSE, FALSE, 4); Report; {=> tr tl r l}
  SetWSCellBorder(sheet, 1, 1, 2, 2, FALSE, FALSE, TRUE, FALSE, FALSE); Report; {=> b b tb tb}
  SetWSCellBorders(sheet, 1, 1, 2, 2, FALSE, FALSE, FALSE, FALSE, 7);
  SetWSCellRightBN(sheet, 1, 1, 1, 1, 0, 0, 0); Report; {=> tlb tbr tlbr tlbr}
END;
Run(Test);
