{ Folders are made, listed and searched. }
PROCEDURE Main;
VAR folder, path, other : STRING; found, written, locked, mayRead, mayWrite, mayAdd : BOOLEAN;
BEGIN
  folder := Concat(GetFolderPath(-2), 'parts');
  Message(CreateFolder(folder), ' [', GetFolderPath(9999), ']'); {=> TRUE []}
  Rewrite('parts\b.txt'); Close('parts/b.txt');
  Rewrite('parts/a.txt'); Close('parts/a.txt');
  Message(GetFilesInFolder(folder, 1), ' ', GetFilesInFolder(folder, 2), ' [', GetFilesInFolder(folder, 3), ']'); {=> a.txt b.txt []}
  Message(FindFile(2, 'parts/a.txt', path), ' ', Pos('/parts/a.txt', path) > 0, ' ', FindFile(2, 'c.txt', path)); {=> TRUE TRUE FALSE}
  Message(FindFileInPluginFolder('mac_roman.dat', path), ' ', Copy(path, Len(path) - 6, 7)); {=> TRUE /files/}
  GetFileInfo('parts/a.txt', path, other, found, written, locked, mayRead, mayWrite, mayAdd);
  Message(path = other, found, written, locked, mayRead, mayWrite, mayAdd); {=> TRUETRUETRUEFALSETRUETRUETRUE}
  GetFileInfo('no/such.txt', path, other, found, written, locked, mayRead, mayWrite, mayAdd);
  Message(found, mayRead, mayWrite); {=> FALSEFALSEFALSE}
  IF ConvertHSF2PosixPath('Disk:plans:a.txt', path) THEN Message(path); {=> /Volumes/Disk/plans/a.txt}
  IF ConvertPosix2HSFPath('/Users/ada/a.txt', path) THEN Message(path); {=> Macintosh HD:Users:ada:a.txt}
END;
Run(Main);
