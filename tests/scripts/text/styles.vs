{ A text style passes its look to text, directly or through a class. }
PROCEDURE Test;
VAR
  h, style : HANDLE;
  big, small : LONGINT;
BEGIN
  TextSize(30);
  TextFace([Bold]);
  style := CreateTextStyleRes('Big');
  big := Name2Index('Big');
  TextSize(6);
  TextFace([]);
  style := CreateTextStyleRes('Small');
  small := Name2Index('Small');
  TextSize(12);
  NameClass('Notes');
  CreateText('abcd');
  h := LNewObj;
  SetTextStyleRef(h, big);
  Message(GetTypeN(style), ' ', GetTextSize(h, 3), ' ', GetTextStyle(h, 3), ' ', GetTextStyleRef(h) = big); {=> 109 30 1 TRUE}
  Message(SetTextStyleRefN(h, 1, 1, small), ' ', GetTextSize(h, 1), ' ', GetTextStyleRefN(h, 1) = small); {=> TRUE 6 TRUE}
  Message(SetTextStyleByClassN(h, 3, 1), ' ', IsTextStyleByClassN(h, 3), ' ', IsTextStyleByClass(h)); {=> TRUE TRUE FALSE}
  SetClTextStyleRef('Notes', small);
  Message(GetTextSize(h, 2), ' ', GetTextSize(h, 3), ' ', GetClTextStyleRef('Notes') = small); {=> 30 6 TRUE}
  SetTextStyleByClass(h);
  Message(GetTextSize(h, 0)); {=> 6}
  SetClUseTextStyle('Notes', TRUE);
  CreateText('new');
  Message(GetClUseTextStyle('Notes'), ' ', GetTextSize(LNewObj, 0)); {=> TRUE 6}
END;
Run(Test);
