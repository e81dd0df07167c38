{ A preference has one type, and stands for real state where there is some. }
{exit: 3}
PROCEDURE Test;
VAR
  r, g, b : LONGINT;
BEGIN
  SetPref(17, NOT GetPref(17)); Message(GetPref(17), ' ', GetPrefInt(17)); {=> TRUE 1}
  SetPrefLongInt(270, 70000); SetPrefReal(53, 22.5); SetPrefString(329, 'A-');
  Message(GetPrefLongInt(270), ' ', GetPrefReal(53), ' ', GetPrefString(329)); {=> 70000 22.5 A-}
  SetPrefString(17, 'on'); {warning: differ in type}
  SetPrefReal(57, 9); SetZoom(200); SetScale(20); Message(GetDefaultTextSize, ' ', GetPrefReal(500), ' ', GetPrefReal(6757)); {=> 9 2 20}
  SetPrefReal(6757, 5); {warning: can only be read}
  SetPrefInt(506, 2); SetPrefLongInt(528, 5); Message(GetLayerOptions, ' ', FFillPat); {=> 2 5}
  SetConstrain('qd'); Message(GetPref(38), ' ', GetPref(37), ' ', GetPref(1314)); {=> TRUE FALSE TRUE}
  GetPrefRGB(4003, r, g, b); Message(r); {=> 65535}
  SetPref(16, TRUE); GetPrefRGB(4003, r, g, b); Message(r); {=> 0}
  Message(GetPref(31000)); {error: preference 31000 is not supported}
END;
Run(Test);
