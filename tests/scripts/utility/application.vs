{ The version is the one compiled for. Dates, ticks and identifiers have their forms. }
{args: --ver 24}
PROCEDURE Main;
VAR major, minor, patch, platform, build, start : LONGINT; s, t : STRING;
BEGIN
  GetVersion(major, minor, patch, platform); Message(major, ' ', platform); {=> 24 2}
  major := 0; GetVersionEx(major, minor, patch, platform, build); Message(major); {=> 24}
  major := 0; GetOSVersion(major, minor, patch); Message(major >= 3); {=> TRUE}
  GetCurrentLocalization(s, t); Message(s, t); {=> eng}
  s := CreateUUID; Message(Len(s), ' ', Pos('-', s), ' ', s = CreateUUID); {=> 38 10 FALSE}
  Message(Len(SubString(Date(2, 0), '/', 3)), ' ', Pos('day, ', Date(0, 0)) > 0); {=> 2 TRUE}
  start := GetTickCount; REPEAT UNTIL GetTickCount > start;
END;
Run(Main);
