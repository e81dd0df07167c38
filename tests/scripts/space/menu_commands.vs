{ The menu commands that make 3D objects. }
{args: --answer 5 --answer 3 --answer 0,360,90,0 --answer 2}
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE;
{$INCLUDE show.px}
BEGIN
  Rect(0, 2, 2, 0); DoMenuTextByName('Extrude', 0);
  ShowSolid(FSActLayer); {=> 24: 20 48}
  h := Brick(1, 0, 0, 3, 2, 5);
  DoMenuTextByName('Solid Operations', 2);
  ShowSolid(FSActLayer); {=> 84: 10 34}
  Set3DRot(FSActLayer, 90, 0, 0, 0.5, 1, 2.5);
  DoMenuTextByName('Unrotate 3D Objects', 0);
  ShowBox(FSActLayer); {=> 0,0,0 to 1,2,5}
  DoMenuTextByName('Convert to 3D Polys', 0); Message(GetTypeN(FSActLayer)); {=> 11}
  DoMenuTextByName('Convert to Mesh', 0);
  ShowSolid(FSActLayer); {=> 40: 10 34}
  DSelectAll; Rect(0, 4, 4, 0); Rect(1, 3, 3, 1); DoMenuTextByName('Multiple Extrude', 0);
  ShowSolid(FSActLayer); {=> 38: 28 57.947}
  DSelectAll; Rect(10, 3, 12, 0); DoMenuTextByName('Sweep', 0);
  ShowSolid(FSActLayer); {=> 34: 24 49.941}
  DSelectAll; Rect(0, 1, 3, 0); DoMenuTextByName('Floor', 0);
  ShowSolid(FSActLayer); {=> 71: 6 22}
  DSelectAll; Oval(0, 1, 3, 0); DoMenuTextByName('Convert To NURBS', 0); Message(GetTypeN(FSActLayer)); {=> 111}
END;
Run(Test);
