{ A command with a dialog takes its values from the answers. }
{args: --answer 10,20 --answer :cancel --answer 2,3 --answer 90 --answer Tile}
PROCEDURE Test;
VAR x, y : REAL;

PROCEDURE ShowBox(h : HANDLE);
VAR left, top, right, bottom : REAL;
BEGIN
  GetBBox(h, left, top, right, bottom);
  Message(left:0:1, ' ', top:0:1, ' ', right:0:1, ' ', bottom:0:1);
END;

BEGIN
  Rect(0, 2, 4, 0);
  DoMenuTextByName('Move', 0); ShowBox(FActLayer); {=> 10.0 22.0 14.0 20.0}
  DoMenuTextByName('Scale Objects', 0); ShowBox(FActLayer); {=> 10.0 22.0 14.0 20.0}
  DoMenuTextByName('Scale Objects', 0); ShowBox(FActLayer); {=> 8.0 24.0 16.0 18.0}
  DoMenuTextByName('Rotate', 0); ShowBox(FActLayer); {=> 9.0 25.0 15.0 17.0}
  DoMenuTextByName('Create Symbol', 0); GetSymLoc(FActLayer, x, y);
  Message(GetSymName(FActLayer), ' ', x, ' ', y); {=> Tile 12 21}
  DoMenuTextByName('Symbol to Group', 0); ShowBox(FInGroup(FActLayer)); {=> 9.0 25.0 15.0 17.0}
END;
Run(Test);
