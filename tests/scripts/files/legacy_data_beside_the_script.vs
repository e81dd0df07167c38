{ A data file is found beside the script, and a guess at its code page is reported. }
PROCEDURE Main;
VAR name : STRING; count : INTEGER;
BEGIN
  Open('mac_roman.dat');
  WHILE NOT EOF('mac_roman.dat') DO BEGIN
    ReadLn(name, count); {warning: read it as MacRoman}
    Message(name, ' ', count);
  END;
  {=> Tür 2}
  {=> Größe 3}
  Close('mac_roman.dat');
END;
Run(Main);
