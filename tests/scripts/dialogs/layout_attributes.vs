{ Attribute pop-ups, gradient sliders and trees hold their values. }
{$VER 31}
{args: --answer 4=7 --answer 5=65535,0,257 --answer 6=class --answer 12=Kitchen/Sink}
PROCEDURE Main;
VAR id, r, g, b : LONGINT; i, j, k, bath, kitchen : INTEGER; x, y, z : REAL; s : STRING;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
  END;
BEGIN
  id := CreateLayout('Looks', FALSE, 'OK', 'Cancel');
  CreateColorPopup(id, 4, -1); CreateControl(id, 5, 2, '', 0); CreateLineStylePopup(id, 6); CreateLineWeightPopup(id, 7);
  CreateLineAttributePopup(id, 8); CreatePatternPopup(id, 9); CreateMarkerPopup(id, 10); CreateControl(id, 11, 11, '', 0);
  CreateTreeControl(id, 12, 9, 9);
  bath := InsertTreeControlItem(id, 12, 'Bath', -1, 0); i := InsertTreeControlItem(id, 12, 'Sink', bath, 0);
  kitchen := InsertTreeControlItem(id, 12, 'Kitchen', -1, bath); i := InsertTreeControlItem(id, 12, 'Sink', kitchen, 0);
  SetTreeControlItemData(id, 12, i, 42);
  SetColorChoice(id, 4, 3); GetColorChoice(id, 4, i); Message(i); {=> 3}
  SetColorButton(id, 5, 1, 2, 3); GetColorButton(id, 5, r, g, b); Message(r, g, b); {=> 123}
  r := RunLayoutDialog(id, Handler);
  GetColorChoice(id, 4, i); GetControlData(id, 5, r); Message(i, ' ', r, ' ', IsClassChoiceSelected(id, 6)); {=> 7 16711681 TRUE}
  SelectClassChoice(id, 6, FALSE); Message(IsClassChoiceSelected(id, 6)); {=> FALSE}
  SetLineStyleChoice(id, 6, 2); GetLineStyleChoice(id, 6, i); SetLineTypeChoice(id, 6, 5); GetLineTypeChoice(id, 6, r); Message(i, r); {=> 25}
  SetLineWeightChoice(id, 7, 14); GetLineWeightChoice(id, 7, i); Message(i); {=> 14}
  SetLineAttributeData(id, 8, 1, 2); GetLineAttributeData(id, 8, i, j); Message(i, j); {=> 12}
  SetLineTypeAttriData(id, 8, 3, 4); GetLineTypeAttriData(id, 8, r, j); Message(r, j); {=> 34}
  SetPatternData(id, 9, 5, 6, 7); GetPatternData(id, 9, i, j, k); Message(i, j, k); {=> 567}
  SetMarkerValue(id, 10, 1, 2, 3, 4, 5, 6); GetMarkerValue(id, 10, i, j, x, y, k, z); Message(i, j, x, y, k, z); {=> 123456}
  SetMarkerChoice(id, 10, 4, 3, 2, 1); GetMarkerChoice(id, 10, i, j, k, x); Message(i, j, k, x); {=> 4321}

  Message(InsertGradientSliderSegment(id, 11, 0.5, 1, 2, 3), InsertGradientSliSeg(id, 11, 0.25, 4, 5, 6, 70)); {=> 22}
  GetGradientSlider(id, 11, 2, x, y, r, g, b, k); Message(x, ' ', y, ' ', r, g, b, ' ', k); {=> 0.25 0.5 456 70}
  i := 2; SetGradientSliderData(id, 11, i, 0.75, 0.1, 7, 8, 9); GetGradientSliderData(id, 11, i, x, y, r, g, b);
  Message(i, ' ', x, ' ', y, ' ', r, g, b); {=> 3 0.75 0.1 789}
  SetGradientSlider(id, 11, i, 0.1, 0.5, 0, 0, 0, 100); Message(i); {=> 2}
  SetGradientSliderSelectedMarker(id, 11, 3, 2); GetGradientSliderSelectedMarker(id, 11, i, j); Message(i, j); {=> 32}
  RemoveGradientSliderSegment(id, 11, 2); Message(GetNumGradientSliderSegments(id, 11)); {=> 3}
  ClearGradientSliderSegments(id, 11); Message(GetNumGradientSliderSegments(id, 11)); {=> 2}

  IF GetTreeControlSelectedItem(id, 12, i) THEN GetTreeControlItemData(id, 12, i, r);
  Message(r, RemoveTreeControlItem(id, 12, kitchen), GetTreeControlItemText(id, 12, i, s), GetTreeControlSelectedItem(id, 12, i)); {=> 42TRUEFALSEFALSE}
  SelectTreeControlItem(id, 12, bath); Message(GetTreeControlTextSelectedItem(id, 12, s), s); {=> TRUEBath}
END;
Run(Main);
