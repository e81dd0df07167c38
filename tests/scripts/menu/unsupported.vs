{ A command that is not supported stops the script. }
{exit: 3}
PROCEDURE Test;

BEGIN
  DoMenuTextByName('Trace Bitmap', 0); {error: the menu command `Trace Bitmap` is not supported}
END;
Run(Test);
