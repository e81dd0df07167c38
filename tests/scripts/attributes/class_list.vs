{ Classes are listed in the order of their creation, and objects follow renaming and deletion. }
PROCEDURE Test;
VAR
  h : HANDLE;
  note : DYNARRAY[] OF CHAR;
BEGIN
  NameClass('Oak'); NameClass('Ash 7'); NameClass('Elm'); Rect(0, 0, 1, 1); h := LNewObj; NameClass('OAK');
  Message(ClassNum, ' ', ClassList(2), ' ', ClassList(5), ' ', ActiveClass); {=> 5 Dimension Elm Oak}
  RenameClass('Elm', 'Oak'); Message(GetClass(h)); {=> Oak-2}
  RenameClass('Oak-2', 'Ash 7'); Message(GetClass(h)); {=> Ash 8}
  DelClass('Ash 8'); DelClass('Oak'); Message(GetClass(h), ' ', ActiveClass, ' ', ClassNum); {=> None None 3}
  DelClass('Dimension'); {warning: every document needs}
  Message('[', ClassList(4), ']'); {warning: there is no class 4} {=> []}
  RenameClass('None', 'Keine'); SetClass(h, 'Ash 7'); SetClass(h, 'None'); Message(GetClass(h)); {=> Keine}
  SetName(h, 'Door');
  NameClass('Door'); {warning: not a class}
  Message(SetDescriptionText(GetObject('Keine'), 'For the rest')); {=> TRUE}
  GetDescriptionText(GetObject('Keine'), note); Message(note); {=> For the rest}
END;
Run(Test);
