{ One file is read while another is written. One that is left open is complete at the end. }
{file doubled.txt: 2,4,6,end}
PROCEDURE Main;
VAR n : INTEGER;
BEGIN
  Rewrite('numbers.txt'); WriteLn('1 2'); WriteLn('3 '); WriteLn; Close('numbers.txt');
  Open('numbers.txt');
  Rewrite('doubled.txt');
  WHILE NOT EOF('numbers.txt') DO BEGIN Read(n); Write(2 * n, ','); END;
  Write('end');
END;
Run(Main);
