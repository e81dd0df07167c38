{ Tolerances, notes and second readings. }
{args: -o out.svg}
{file out.svg: >on site</text>}
{file out.svg: >[2 in]</text>}
PROCEDURE Test;
VAR
  h : HANDLE;
BEGIN
  SingleTolerance(TRUE, FALSE, '', '', 1); {warning: no dimension has been created}
  LinearDim(0, 0, 50.8, 0, 10, 0, 771, 771, 0);
  h := LNewObj;
  SingleTolerance(TRUE, FALSE, 'c. ', ' typ', 0.5);
  Message(GetDimText(h)); {=> c. 50.8 ±0.5 typ}
  DoubleTolerance(TRUE, TRUE, '', '', 0.2, 0.1);
  Message(GetDimText(h)); {=> 50.8 +0.2/-0.1}
  DoubleFixedTolerance(TRUE, FALSE, '', '', 'H7', 'g6');
  Message(GetDimText(h)); {=> 50.8 H7/g6}
  LimitTolerance(TRUE, FALSE, '', '', -0.3, 0.2);
  Message(GetDimText(h)); {=> 51/50.5}
  SetDimText(h, 'varies');
  SetDimNote(h, 'on site');
  Message(GetDimText(h)); {=> varies}
  SetDimStd(8);
  SecondaryUnits(1, 0, 0, FALSE, FALSE);
  LinearDim(0, 0, 50.8, 0, 30, 0, 771, 771, 0);
  SetPrimaryDim(LNewObj, TRUE, FALSE, '~', '', 0);
  SetSecondaryDim(LNewObj, TRUE, FALSE, '', ' in', 0);
  Message(GetDimText(LNewObj), ' ', GetPrefInt(71)); {=> ~51 8}
END;
Run(Test);
