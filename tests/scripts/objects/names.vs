{ Names are unique in any letter case, and keep their index. }
PROCEDURE Test;
VAR door : HANDLE; index : LONGINT;

BEGIN
  NameObject('Door'); Rect(0, 1, 1, 0); door := LNewObj;
  Oval(0, 1, 2, 0);
  Message(GetName(door), ' ', GetName(LNewObj), ' ', GetObject('DOOR') = door); {=> Door none TRUE}
  SetName(LNewObj, 'door'); {warning: the name `door` is in use}
  NameObject('Door');
  Locus(0, 0); {warning: `Door` is in use}
  index := Name2Index('Door');
  SetName(door, 'Gate');
  Message(Index2Name(index), ' ', NameList(NameNum), ' ', Name2Index('Door')); {=> Gate Gate 0}
  DelName('Gate');
  Message('[', NameList(index), ']', GetObject('Gate') = NIL); {=> []TRUE}
  Layer('Attic');
  Message(GetObject('Attic') = ActLayer); {=> TRUE}
  SetName(door, 'Attic');
  Message(GetObject('Attic') = door); {=> TRUE}
  SetName(ActLayer, ''); {warning: needs a name}
END;
Run(Test);
