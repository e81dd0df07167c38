{ A CSV file holds what the cells show. Text that a spreadsheet would run as a formula stays text. }
{args: -o out.csv}
{file out.csv: 2,"a,""b""",-5,'=1+1}
{file out.csv: Acme,1,20,40}
{file out.csv: ,,,120}
{file out.csv: '@SUM(A1),1,10,20}
PROCEDURE Test;
VAR
  sheet : HANDLE;
  {$INCLUDE parts.px}
BEGIN
  sheet := Schedule;
  SetRField(LNewObj, 'Part', 'Maker', '@SUM(A1)');
  RecalculateWS(sheet);
  SetWSCellFormula(sheet, 1, 2, 1, 2, 'a,"b"');
  SetWSCellFormula(sheet, 1, 3, 1, 3, '-5');
  SetWSCellFormula(sheet, 1, 4, 1, 4, '=''=1+1''');
END;
Run(Test);
