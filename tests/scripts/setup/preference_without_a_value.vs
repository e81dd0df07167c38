{ A number that steers only the screen has no value until the script gives one. }
{exit: 3}
PROCEDURE Test;
BEGIN
  Message(GetPrefInt(54)); {error: reading preference 54 before it is set}
END;
Run(Test);
