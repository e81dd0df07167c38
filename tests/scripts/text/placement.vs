{ Text hangs from its origin. At 72 points an em is 25.4; a digit is 1303/2048 em wide and a line 2384/2048 high. }
{args: -o out.svg}
{file out.svg: >&lt;b&gt;</text>}
PROCEDURE Test;
VAR
  h : HANDLE;
  x, y, angle : REAL;
  mirrored : BOOLEAN;

  PROCEDURE Box(h : HANDLE);
  VAR left, top, right, bottom : REAL;
  BEGIN
    GetBBox(h, left, top, right, bottom);
    Message(left:0:2, ' ', bottom:0:2, ' ', right:0:2, ' ', top:0:2);
  END;

BEGIN
  TextSize(72);
  TextOrigin(10, 100);
  CreateText('00');
  h := LNewObj;
  Box(h); {=> 10.00 70.43 42.32 100.00}
  SetTextJust(h, 3);
  SetTextVerticalAlign(h, 5);
  Box(h); {=> -22.32 100.00 10.00 129.57}
  SetTextJustN(h, 2);
  SetTextVertAlignN(h, 3);
  Box(h); {=> -22.32 100.00 10.00 129.57}
  Message(GetTextJust(h), ' ', GetTextVerticalAlign(h)); {=> 2 3}
  SetTextOrientation(h, 0, 0, 90, TRUE);
  Box(h); {=> -14.78 -16.16 14.78 16.16}
  GetTextOrientation(h, x, y, angle, mirrored);
  Message(x, ' ', y, ' ', angle, ' ', mirrored); {=> 0 0 90 TRUE}

  TextJust(3);
  TextVerticalAlign(2);
  TextFlip(1);
  CreateText('0');
  Box(LNewObj); {=> 10.00 94.01 26.16 123.58}
  TextFlip(0);
  TextRotate(30);
  BeginText;
  '<b>'
  EndText;
  Message(GetText(LNewObj), ' ', HAngle(LNewObj)); {=> <b> 30}
  TextJust(5); {warning: from 1 to 4, not 5}
END;
Run(Test);
