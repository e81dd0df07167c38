{ Each click takes one answer. }
{args: --answer 1cm,2 --answer shift+alt+3,4 --answer 1,2 --answer 3,4 --answer 5,6 --answer ctrl+capslock+7,8}
{args: --answer 1,2,3 --answer 4,5,6 --answer 1,1,1 --answer 2,2,2 --answer 3,3,3 --answer 4,4,4}
PROCEDURE Main;
VAR x, y, z, u, v, w : REAL; a, b, c : BOOLEAN;
BEGIN
  GetMouse(x, y); Message(x, ' ', y); {=> 10 2}
  GetPt(x, y); Message(x, ' ', y, ' ', Shift); {=> 10 2 FALSE}
  GetPtL(x, y, u, v); Message(u, v, Shift, Option, Command); {=> 34TRUETRUEFALSE}
  GetLine(x, y, u, v); Message(x, y, u, v); {=> 1234}
  GetRect(x, y, u, v); GetModifierFlags(a, b, c); Message(x, y, u, v, a, b, c, CapsLock); {=> 5678FALSETRUEFALSETRUE}
  GetPt3D(x, y, z, FALSE); Message(x, y, z); {=> 123}
  GetPtL3D(0, 0, 0, x, y, z, TRUE); Message(x, y, z); {=> 450}
  GetLine3D(x, y, z, u, v, w, FALSE); Message(x, y, z, u, v, w); {=> 111222}
  GetRect3D(x, y, z, u, v, w, FALSE); Message(x, y, z, u, v, w); {=> 333444}
  GetPt(x, y); {warning: nobody picked a point}
  Message(x, y); {=> 00}
END;
Run(Main);
