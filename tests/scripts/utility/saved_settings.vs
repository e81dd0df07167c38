{ Settings are read from the working folder and written back to it. }
{file cadc-settings.json: "width": "900"}
PROCEDURE Main;
VAR value : STRING;
BEGIN
  Rewrite('cadc-settings.json');
  WriteLn('{"Shelf": {"width": "600", "depth": "300"}, "Old": {"a": "b"}}');
  Close('cadc-settings.json');
  Message(GetSavedSetting('Shelf', 'width', value), ' ', value); {=> TRUE 600}
  SetSavedSetting('Shelf', 'width', '900');
  Message(DelSavedSetting('Shelf', 'depth'), GetSavedSetting('Shelf', 'depth', value)); {=> TRUEFALSE}
  Message(DelSavedSettings('Old'), DelSavedSettings('Old')); {=> TRUEFALSE}
END;
Run(Main);
