{ Floors and columns rise from the layer, and slabs hang below it. }
{$VER 31}
PROCEDURE Test;
VAR h : HANDLE; ok, isTop : BOOLEAN;
{$INCLUDE ../space/show.px}
BEGIN
  BeginFloor(2); Rect(0, 3, 4, 0); EndGroup; h := LNewObj;
  ShowBox(h); {=> 0,0,0 to 4,3,2}
  SetObjectVariableReal(h, 173, 1); SetObjectVariableReal(h, 174, 5);
  ShowBox(h); {=> 0,0,5 to 4,3,6}
  Message(GetObjectVariableInt(h, 172), ' ', HArea(h), ' ', HPerim(h), ' ', SlabThickness(ST=FLOOR)); {=> 2 12 14 1}
  BeginColumn(10); Oval(0, 2, 2, 0); EndGroup;
  ShowSolid(LNewObj); {=> 71: 31.416 69.115}

  Rect(0, 3, 4, 0); SlabFromPoly(LNewObj); h := LActLayer;
  ShowBox(h); {=> 0,0,-150 to 4,3,0}
  SetSlabHeight(h, 10);
  ok := InsertNewComponent(h, 1, 1, 1, 7, 7, 2, 2) & InsertNewComponent(h, 2, 4, 1, 7, 7, 2, 2);
  SetDatumSlabComponent(h, 2);
  ShowBox(h); {=> 0,0,6 to 4,3,11}
  ok := SetCompDatTopOfComp(h, 2, FALSE) & GetCompDatTopOfComp(h, 2, isTop);
  ShowBox(h); {=> 0,0,10 to 4,3,15}
  Message(GetSlabHeight(h), ' ', GetDatumSlabComponent(h), ' ', isTop); {=> 10 2 FALSE}
  Rect(1, 2, 2, 1); Message(ModifySlab(h, LNewObj, TRUE, 3), ' ', N(CalcVolume(h))); {=> TRUE 55}
  Rect(3, 3, 6, 0); Message(ModifySlab(h, LNewObj, FALSE, 3), ' ', N(GetComponentNetVolume(h, 2))); {=> TRUE 68}
END;
Run(Test);
