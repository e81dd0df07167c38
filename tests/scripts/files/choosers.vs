{ PutFile and GetFile open what the user names. }
{args: --answer list.txt --answer list.txt --answer :cancel --answer .}
{file default.txt: by default}
PROCEDURE Main;
VAR name, line : STRING;
BEGIN
  PutFile('Save as', 'default.txt', name); WriteLn('chosen'); Close(name);
  GetFile(name); ReadLn(line); Close(name); Message(line, ' ', DidCancel); {=> chosen FALSE}
  Message(GetFileN('Which?', '', 'txt', name), ' ', DidCancel); {=> FALSE TRUE}
  Message(GetFolder('Where?', name), ' ', GetFilesInFolder(name, 1)); {=> 0 list.txt}
  PutFile('Save as', 'default.txt', name); WriteLn('by default'); Close(name);
  GetFile(name); {warning: nobody chose a file}
  Message(DidCancel); {=> TRUE}
END;
Run(Main);
