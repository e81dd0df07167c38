{ A viewport shows the layers and classes that are turned on in it, inside its crop. }
PROCEDURE Test;
VAR
  plan, view, crop, note : HANDLE;
  state : INTEGER;
  left, top, right, bottom : REAL;
BEGIN
  plan := ActLayer; Rect(0, 0, 100, 50); NameClass('Hidden'); Rect(0, 0, 500, 500); NameClass('None');
  view := CreateVP(CreateLayer('Sheet', 2));
  IF GetVPLayerVisibility(view, plan, state) THEN Message(GetTypeN(view), ' ', state); {=> 122 -1}
  Message(SetVPLayerVisibility(view, plan, 0), ' ', SetVPClassVisibility(view, 'None', 2)); {=> TRUE TRUE}
  IF GetVPClassVisibility(view, 'None', state) THEN Message(state); {=> 2}
  HMove(view, 10, 0); UpdateVP(view);
  GetBBox(view, left, top, right, bottom); Message(left, ' ', top, ' ', right, ' ', bottom); {=> 10 50 110 0}
  Rect(-10, -10, 40, 80); crop := LNewObj;
  Message(VPHasCropObject(view)); {=> FALSE}
  Message(SetVPCropObject(view, crop), ' ', GetVPCropObject(view) = crop, ' ', VPHasCropObject(view)); {=> TRUE TRUE TRUE}
  GetBBox(view, left, top, right, bottom); Message(left, ' ', top, ' ', right, ' ', bottom); {=> 10 50 50 0}
  MoveTo(0, 0); LineTo(0, 200); note := LNewObj;
  Message(AddVPAnnotationObject(view, note), ' ', AddVPAnnotationObject(view, plan), ' ', FInGroup(GetVPGroup(view, 2)) = note); {=> TRUE FALSE TRUE}
  Message(GetVPGroupParent(GetParent(note)) = view, ' ', IsVPGroupContainedObject(note, 2), ' ', IsVPGroupContainedObject(note, 1)); {=> TRUE TRUE FALSE}
  Units(8);
  GetBBox(view, left, top, right, bottom); Message(left:0:3, ' ', top:0:3, ' ', right:0:3); {=> 1.000 20.000 5.000}
END;
Run(Test);
