{ Wrapped text grows by lines, each 29.567 high at 72 points. }
PROCEDURE Test;
VAR
  h : HANDLE;
BEGIN
  TextSize(72);
  CreateText('00 00 00');
  h := LNewObj;
  Message(GetTextWrap(h), ' ', GetTextLeading(h)); {=> FALSE -1}
  SetTextWidth(h, 80);
  Message(GetTextWrap(h), ' ', GetTextWidth(h):0:2, ' ', HHeight(h):0:2); {=> TRUE 80.00 59.13}
  SetTextSpace(h, 4);
  Message(GetTextSpace(h), ' ', HHeight(h):0:2); {=> 4 88.70}
  SetTextLeading(h, 36);
  Message(GetTextLeading(h), ' ', HHeight(h):0:2); {=> 36 42.27}
  SetTextWrap(h, FALSE);
  Message(HHeight(h):0:2); {=> 29.57}
  TextSpace(3);
  CreateText(Concat('a', Chr(13), 'b'));
  Message(HHeight(LNewObj):0:2); {=> 73.92}
  TextLeading(144);
  CreateText(Concat('a', Chr(13), 'b'));
  Message(HHeight(LNewObj):0:2); {=> 80.37}
END;
Run(Test);
