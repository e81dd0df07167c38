{ Rewrite empties a file and Append keeps it. ReadLn splits at tabs and StdReadLn does not. }
PROCEDURE Main;
VAR part, wood : STRING; count : INTEGER; price : REAL; letter : CHAR; flag : BOOLEAN;
BEGIN
  Rewrite('cuts.txt'); WriteLn('lost'); Close('cuts.txt');
  Rewrite('cuts.txt');
  Write('side panel'); Tab(1); Write('oak'); Tab(1); WriteLn(2, ' ', 1.25:0:2, ' ', TRUE);
  Write('a'); Space(2); Write('b'); Tab(2); WriteLn('c');
  Close('cuts.txt');
  Append('cuts.txt'); WriteLn('7 left over'); WriteLn('x', Chr(9), Chr(9), 'z'); WriteLn; WriteLn('Üb'); Close('cuts.txt');
  Open('CUTS.TXT');
  ReadLn(part, wood, count, price, flag);
  Message(part, '|', wood, '|', count, '|', price, '|', flag); {=> side panel|oak|2|1.25|TRUE}
  StdReadLn(part); Message(Len(part), ' ', Pos('b', part), ' ', Pos('c', part)); {=> 7 4 7}
  StdRead(count, part); Message(count, '[', part, '] ', EOLN('cuts.txt')); {=> 7[ left over] TRUE}
  ReadLn;
  Read(part, wood); Message(part, '[', wood, '] ', EOLN('cuts.txt')); {=> x[] FALSE}
  ReadLn(part); Message(part); {=> z}
  ReadLn(part); Message('[', part, ']'); {=> []}
  Read(letter); Message(letter, ' ', EOF('cuts.txt')); {=> Ü FALSE}
  ReadLn; Message(EOF('cuts.txt')); {=> TRUE}
  Close('cuts.txt');
  Write('on '); WriteLn('standard output'); {=> on standard output}
END;
Run(Main);
