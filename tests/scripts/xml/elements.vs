{ Elements are set, found, walked and deleted by path, and survive a file. }
{file stock.xml: <item kind="a&quot;b">1 &lt; 2</item>}
PROCEDURE Main;
VAR xml : LONGINT; path, value : STRING; text : DYNARRAY[] OF CHAR;
  PROCEDURE Check(status : INTEGER);
  BEGIN
    IF status <> 0 THEN Message('error ', status);
  END;
BEGIN
  xml := InitXML;
  Check(CreateNewXMLDocument(xml, 'stock'));
  Check(SetElementValue(xml, '/stock/item[2]', '1 < 2'));
  Check(SetAttributeValue(xml, '/stock/item[2]', 'kind', 'a"b'));
  Check(SetCDATA(xml, '/stock/note/raw', '<b>]]>'));
  Check(WriteXMLFile(xml, -1, 'stock.xml'));
  Check(ReleaseXML(xml));
  Message(ReleaseXML(xml)); {=> -21}

  xml := InitXML;
  Message(ReadXMLFile(xml, -1, 'absent.xml')); {=> -1}
  Check(ReadXMLFile(xml, -2, 'stock.xml'));
  Check(GetElementValue(xml, '/stock/item[2]/', value)); Message(value); {=> 1 < 2}
  Check(GetAttributeValue(xml, '/stock/item[2]', 'kind', value)); Message(value); {=> a"b}
  Check(GetCDATA(xml, '/stock/note/raw', text)); Message(text); {=> <b>]]>}
  Check(FindElement(xml, '/stock', 'raw', path)); Message(path); {=> /stock/note/raw}
  Check(FindAttribute(xml, '/', 'kind', path, value)); Message(path, ' ', value); {=> /stock/item[2] a"b}
  Check(GetFirstChild(xml, '/stock', path));
  REPEAT Write(path, ' '); UNTIL GetPreviousElement(xml, Concat('/stock/', path), path) <> 0;
  Check(GetNextElement(xml, '/stock/item[2]', path)); Message('then ', path); {=> note item[2] item[1] then note}
  Check(DeleteElement(xml, '/stock/item')); Check(DeleteAttribute(xml, '/stock/item', 'kind')); Check(DeleteCDATA(xml, '/stock/note/raw'));
  Message(GetElementValue(xml, '/stock/item[2]', value), GetAttributeValue(xml, '/stock/item', 'kind', value), GetCDATA(xml, '/stock/note/raw', text)); {=> -3-4-5}
  Message(SetElementValue(xml, '/stock/two words', ''), SetElementValue(xml, '/other', ''), SetElementValue(xml, '/stock/item[0]', '')); {=> -34-32-2}
  Check(DeleteElement(xml, '/stock/note')); Check(WriteXMLMemory(xml, text)); Write(text);
  {=> <?xml version="1.0" encoding="UTF-8"?>}
  {=> <stock>}
  {=>   <item>1 &lt; 2</item>}
  {=> </stock>}
  Message(ReadXMLMemory(xml, '<a><b></a>')); {warning: not well-formed XML: line 1}
  {=> -23}
END;
Run(Main);
