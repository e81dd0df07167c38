{ Layers stack in the order of their creation, and a new one has the scale of the active one. }
PROCEDURE Test;
VAR
  h, sheet : HANDLE;
  path : STRING;
BEGIN
  SetScale(50); Layer('Plan'); Rect(0, 0, 1, 1); h := LNewObj;
  Message(NumLayers, ' ', GetLName(GetLayer(h)), ' ', GetLScale(ActLayer), ' ', NumObj(ActLayer)); {=> 2 Plan 50 1}
  sheet := CreateLayer('A1', 2);
  Message(GetLName(FLayer), ' ', LLayer = sheet, ' ', ActLayer = sheet, ' ', GetLScale(sheet)); {=> Design Layer-1 TRUE TRUE 1}
  SetLScale(sheet, 5); {warning: always at 1:1}
  SetLScale(FLayer, 0); {warning: 0 is not a scale}
  SetLScale(GetLayerByName('PLAN'), 20); Layer('plan'); Message(GetLScale(ActLayer), ' ', NumLayers); {=> 20 3}
  Message(CreateLayer('Plan', 1) = NIL); {warning: exists already} {=> TRUE}
  Message(GetLScale(h)); {warning: not a layer} {=> 0}
  Message(GetLayerByName('Roof') = NIL, ' ', IsLayerReferenced(sheet, path)); {=> TRUE FALSE}
END;
Run(Test);
