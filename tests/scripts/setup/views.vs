{ The view reads back, and a saved view brings back what it was told to keep. }
PROCEDURE Test;
VAR
  x, y, z, dx, dy, dz : REAL;
BEGIN
  Message(GetProjection(ActLayer), ' ', GetLayerRenderMode(ActLayer), ' ', GetZoom); {=> 6 0 100}
  SetView(-90, 0, 0, 1, 2, 3); GetView(x, y, z, dx, dy, dz); Message(x, ' ', dz, ' ', GetProjection(ActLayer)); {=> -90 3 0}
  { From the right, then from the front right corner. }
  SetViewVector(10, 0, 0, 0, 0, 0, 0, 0, 1); GetView(x, y, z, dx, dy, dz); Message(x:0:1, ' ', y:0:1, ' ', z:0:1, ' ', dz:0:1); {=> -90.0 -90.0 0.0 -10.0}
  SetViewVector(1, -1, 1, 0, 0, 0, 0, 0, 1); GetView(x, y, z, dx, dy, dz); Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> -45.0 -35.3 -30.0}
  SetViewVector(0, 0, 1, 0, 0, 0, 0, 0, 1); {warning: on one line}
  Projection(1, 6, 100, -1, 1, 1, -1); Message(GetProjection(ActLayer), ' ', GetLayerRenderMode(ActLayer)); {=> 1 6}
  SetLayerRenderMode(ActLayer, 11, TRUE, FALSE); Message(GetLayerRenderMode(ActLayer)); {=> 11}

  SetZoom(50); SetVCenter(3, 4); VSave('All'); SaveSheet('Classes', FALSE, TRUE, FALSE);
  SetZoom(25); SetVCenter(0, 0); HideClass('Dimension'); Layer('Other');
  VRestore('Classes'); Message(GetZoom, ' ', GetCVis('Dimension'), ' ', GetLName(ActLayer)); {=> 25 0 Other}
  VRestore('All'); GetVCenter(x, y); Message(GetZoom, ' ', x, ' ', y, ' ', GetLName(ActLayer)); {=> 50 3 4 Design Layer-1}
  VDelete('All'); Message(SheetNum, ' ', SheetList(1)); {=> 1 Classes}
  VRestore('All'); {warning: no saved view}
END;
Run(Test);
