{ Characters keep their own font, size and style while the text changes around them. }
{args: -o out.svg}
{file out.svg: Courier}
PROCEDURE Test;
VAR
  h : HANDLE;
  red, green, blue : LONGINT;
BEGIN
  TextFont(GetFontID('Courier'));
  TextFace([Italic]);
  PenFore(0, 0, 65535);
  CreateText('één twee één');
  h := LNewObj;
  SetTextSize(h, 4, 4, 20);
  SetTextStyle(h, 4, 4, 3);
  SetTextFont(h, 4, 4, GetFontID('Times'));
  ReplaceText(h, 'ÉÉN', '1', TRUE, FALSE);
  Message(GetText(h), ' ', GetTextLength(h)); {=> 1 twee 1 8}
  Message(GetTextSize(h, 1), ' ', GetTextSize(h, 2), ' ', GetTextSize(h, 5), ' ', GetTextSize(h, 6)); {=> 12 20 20 12}
  Message(GetTextStyle(h, 0), ' ', GetTextStyle(h, 2)); {=> 2 1}
  Message(GetFontName(GetTextFont(h, 0)), ' ', GetFontName(GetTextFont(h, 2)), ' ', GetFontListSize); {=> Courier Times 3}
  GetCharColor(h, 0, red, green, blue);
  Message(red, ' ', blue); {=> 0 65535}
  SetText(h, 'all the same');
  Message(GetTextSize(h, 3)); {=> 12}
  TextFont(99); {warning: no font has the ID 99}
END;
Run(Test);
