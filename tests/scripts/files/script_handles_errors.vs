{ With the default handling off, failures become codes. With it on again they stop the script. }
{exit: 3}
PROCEDURE Main;
VAR n : INTEGER;
BEGIN
  Close('never.txt'); {warning: `never.txt` is not open}
  UseDefaultFileErrorHandling(FALSE);
  Open('absent.txt'); Message(GetLastFileErr); {=> 6}
  Read(n); Message(GetLastFileErr, ' ', EOF('absent.txt')); {=> 7 TRUE}
  Rewrite('empty.txt'); Message(GetLastFileErr); {=> 0}
  Close('empty.txt'); Open('empty.txt');
  Read(n); Message(GetLastFileErr); {=> 4}
  UseDefaultFileErrorHandling(TRUE);
  Open('absent.txt'); {error: cannot open `absent.txt`}
END;
Run(Main);
