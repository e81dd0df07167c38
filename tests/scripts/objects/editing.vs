{ Handles move, turn, scale and mirror an object. }
PROCEDURE Test;
VAR h, image : HANDLE; p, q : POINT; width, x, y : REAL;

PROCEDURE ShowBox(h : HANDLE);
VAR left, top, right, bottom : REAL;
BEGIN
  GetBBox(h, left, top, right, bottom);
  Message(left:0:1, ' ', top:0:1, ' ', right:0:1, ' ', bottom:0:1);
END;

BEGIN
  Rect(0, 2, 4, 0); h := LNewObj;
  HMove(h, 1, 1); HRotate(h, 0, 0, 90); ShowBox(h); {=> -3.0 5.0 -1.0 1.0}
  HScale2D(h, -1, 1, 2, 3, FALSE); ShowBox(h); {=> -5.0 13.0 -1.0 1.0}
  q.x := 1; q.y := 1;
  image := Mirror(h, TRUE, p, q); ShowBox(image); {=> 1.0 -1.0 13.0 -5.0}
  Message(MirrorN(image, FALSE, p, q, TRUE) = image); {=> TRUE}
  ShowBox(image); {=> -5.0 13.0 -1.0 1.0}
  image := Mirror(h, TRUE, p, p); {warning: two points of the axis are the same}
  SetBBox(h, 0, 9, 7, 2); ShowBox(h); {=> 0.0 9.0 7.0 2.0}
  HRotate(h, 0, 0, 30); HScale2D(h, 0, 0, 2, 1, FALSE);
  Message(GetTypeN(h)); {=> 5}
  SetBBox(h, 0, 1, 1, 0); {warning: not a rectangle}
  RRect(0, 10, 10, 0, 2, 4); SetBBox(LNewObj, 0, 20, 40, 0); GetRRDiam(LNewObj, x, y);
  Message(x:0:1, ' ', y:0:1); {=> 2.0 4.0}
  { Text stays readable, in the mirror image of its box. }
  TextOrigin(10, 0); CreateText('Hall'); h := LNewObj; width := HWidth(h);
  FlipHor; q.x := 0; DSelectAll; HCenter(h, x, y); HMove(h, 50 - x, 0);
  h := Mirror(h, FALSE, p, q); HCenter(h, x, y);
  Message(x:0:1, ' ', HAngle(h)); {=> -50.0 0}
  HScale2D(h, 0, 0, 3, 3, FALSE); Message(HWidth(h) / width:0:1); {=> 1.0}
  HScale2D(h, 0, 0, 3, 3, TRUE); Message(HWidth(h) / width:0:1); {=> 3.0}
END;
Run(Test);
