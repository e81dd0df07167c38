{ Strings come from a .vwr folder beside the script. }
PROCEDURE Main;
VAR text : STRING;
BEGIN
  GetVWRString(text, 'Shelf/Strings/100 Dialog.vwstrings', 'title'); Message(text); {=> A "wide" shelf}
  GetVWRString(text, 'Shelf/Strings/100 *', 'unit'); Message(text); {=> µm}
  GetVWRString(text, 'Shelf/Strings/100 *', 'x'); {warning: has no string `x`}
  Message(SetVSResourceFile('Shelf'), ' ', SetVSResourceFile('Table')); {=> TRUE FALSE}
END;
Run(Main);
