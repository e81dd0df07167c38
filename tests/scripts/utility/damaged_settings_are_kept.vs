{ A settings file that cannot be read is not overwritten. }
{file cadc-settings.json: half a line}
Rewrite('cadc-settings.json'); WriteLn('half a line'); Close('cadc-settings.json');
SetSavedSetting('Shelf', 'width', '900'); {warning: cannot read cadc-settings.json}
