{ Binary values are little-endian, and strings take a numbered encoding. }
PROCEDURE Main;
VAR short, low, high, size, encoding : INTEGER; long : LONGINT; x : REAL; text, name : STRING; letter : CHAR;
BEGIN
  short := -2; long := 65536 * 3 + 7; x := 0.1; text := 'aü'; name := 'data.bin';
  Rewrite(name); WriteBin(short, long, x, text, 4); WriteMac('é'); WriteLnMac('ß'); Close(name);
  Message(GetFileSize(name)); {=> 21}
  short := 0; x := 0; text := ''; size := 2; encoding := 4;
  Open(name);
  ReadBin(short, low, high, x, text, size, encoding, letter);
  Message(short, ' ', low, ' ', high, ' ', x, ' ', text, ' ', Ord(letter)); {=> -2 7 3 0.1 aü 142}
  ReadBin(short); Message(short - 10 * 256, ' ', EOF(name)); {=> 167 TRUE}
  Close(name);
  Message(LenEncoding('aü', 0), LenEncoding('aü', 3), LenEncoding(UniChr(128512), 4)); {=> 232}
END;
Run(Main);
