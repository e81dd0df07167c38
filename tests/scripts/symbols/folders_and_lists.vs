{ Resources lie in folders, and lists find them there. }
PROCEDURE Test;
VAR list, total : LONGINT; folder : HANDLE; text : DYNARRAY[] OF CHAR; python : BOOLEAN;

PROCEDURE ShowTypes(h : HANDLE);
VAR seen : STRING;
BEGIN
  seen := 'types';
  WHILE h <> NIL DO BEGIN
    seen := Concat(seen, ' ', GetTypeN(h));
    h := NextObj(h);
  END;
  Message(seen);
END;

FUNCTION Resolve(VAR name : DYNARRAY[] OF CHAR) : INTEGER;
BEGIN
  Message('conflict');
END;

BEGIN
  NameObject('Seats'); BeginFolder; BeginSym('Stool'); EndSym; NewField('Part', 'Maker', '', 4, 0); EndFolder;
  folder := GetObject('Seats');
  BeginSym('Lamp'); EndSym; BeginSym('Bench'); EndSym;
  ShowTypes(FSymDef); {=> types 16 16 92}
  Message(GetSDName(NextSymDef(FSymDef)), PrevSymDef(FSymDef) = NIL); {=> BenchTRUE}
  InsertSymbolInFolder(folder, GetObject('Bench'));
  ShowTypes(FInFolder(folder)); {=> types 16 16}
  BeginFolderN(47); NewField('Room', 'Use', '', 4, 0); EndFolder;
  Message(GetName(FInFolder(LNewObj)), GetParent(GetObject('Part')) = NIL); {=> RoomTRUE}
  list := BuildResourceList(16, 0, '', total);
  Message(total, GetNameFromResourceList(list, 1), GetActualNameFromResourceList(list, 3)); {=> 3BenchStool}
  Message(GetName(GetResourceFromList(list, 2)), GetName(ImportResourceToCurrentFile(list, 1))); {=> LampBench}
  Message(GetName(ImportResToCurFileN(list, 3, Resolve))); {=> Stool}
  DeleteResourceFromList(list, 1);
  Message(ResourceListSize(list), AddResourceToList(list, GetObject('Bench')), AddResourceToList(list, folder)); {=> 230}
  Message(GetNameFromResourceList(list, 4), '.'); {=> .} {warning: no item 4 in a list of 3}
  list := BuildResourceList2(47, 0, '', total, FALSE); Message(total); {=> 2}
  list := BuildResourceList(16, -14, '', total); Message(total); {=> 0}
  Symbol('Stool', 0, 0, 0); DelObject(folder);
  Message(SymDefNum, GetTypeN(FActLayer)); {=> 117}
  Message(CreateScriptResource('Hello', 'Tools', TRUE, 'Message(1);', FALSE)); {=> TRUE}
  Message(SetScriptResource('Hello', 'pass', TRUE), GetScriptResource('Hello', text, python), text, python); {=> TRUETRUEpassTRUE}
  Message(GetTypeN(GetObject('Hello')), ' ', GetTypeN(GetObject('Tools'))); {=> 49 51}
END;
Run(Test);
