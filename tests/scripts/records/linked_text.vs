{ Linked text shows the value of each instance. }
{args: -o out.svg}
{file out.svg: >Hall<}
{file out.svg: >Study<}
{file out.svg: >Porch<}
PROCEDURE Test;

BEGIN
  NewField('Room', 'Use', 'Hall', 4, 0);
  BeginSym('Label'); CreateText('?'); LinkText(LNewObj, 'Room', 'Use'); EndSym;
  Symbol('Label', 0, 0, 0);
  Symbol('Label', 0, 20, 0); SetRField(LNewObj, 'Room', 'Use', 'Study');
  Symbol('Label', 0, 40, 0); SetRField(LNewObj, 'Room', 'Use', 'Porch');
  SymbolToGroup(LNewObj, 0);
  Message(GetText(FInGroup(LActLayer))); {=> Porch}
  LinkText(FInGroup(LActLayer), 'Room', 'Use'); {warning: not a text in a symbol definition}
END;
Run(Test);
