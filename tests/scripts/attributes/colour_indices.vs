{ The standard palette has fixed indices, and new colours are added after it. }
PROCEDURE Test;
VAR
  r, g, b : LONGINT;
  index : INTEGER;
  name : STRING;
BEGIN
  ColorIndexToRGB(7, r, g, b); Message(r, ' ', g, ' ', b); {=> 65535 0 0}
  ColorIndexToRGBN(255, r, g, b, TRUE); Message(r, ' ', g, ' ', b); {=> 0 0 0}
  RGBToColorIndex(0, 0, 65535, index); Message(index, ' ', IsUserColor(index, name), ' ', NumColors); {=> 4 FALSE 257}
  RGBToColorIndexN(1, 2, 3, index, TRUE); Message(index, ' ', NumColors); {=> 258 258}
  PenFore(index); FPenFore(r, g, b); Message(r, ' ', g, ' ', b); {=> 1 2 3}
  Message(SetColorName(index, 'Soot'), ' ', GetColorName(index), ' ', IsUserColor(index, name)); {=> TRUE Soot TRUE}
  Message(name); {=> Soot}
  PenFore(259); {warning: 259 is not a colour index}
END;
Run(Test);
