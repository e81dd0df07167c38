{ Without a worksheet there is no workbook to write. }
{args: -o out.xlsx}
{exit: 3}
{stderr: the document has no worksheet}
Rect(0, 1, 1, 0);
