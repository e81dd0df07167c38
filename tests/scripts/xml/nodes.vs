{ A document is written and read a node at a time. }
PROCEDURE Main;
VAR xml : LONGINT; status : INTEGER; text : DYNARRAY[] OF CHAR;
  PROCEDURE Fill;
  BEGIN
    status := status + XMLSAXBeginNode(xml, 'a') + XMLSAXBeginNode(xml, 'b') + XMLSAXAddNodeAttr(xml, 'id', '7');
    status := status + XMLSAXAddNodeValue(xml, 'x&y') + XMLSAXEndNode(xml) + XMLSAXEndNode(xml) + XMLSAXEndDoc(xml);
  END;
  PROCEDURE Visit(session : LONGINT; kind : INTEGER; name, value : STRING; attributes : DYNARRAY[] OF CHAR);
  BEGIN
    Write(kind, name, value, SubString(attributes, Chr(13), 2), ' ');
  END;
BEGIN
  xml := InitXML;
  Message(XMLSAXEndNode(xml)); {=> -40}
  status := XMLSAXBeginDocMemory(xml); Fill; status := status + XMLSAXEndDocMemory(xml, text);
  status := status + XMLSAXParseMemory(xml, text, Visit); Message(status); {=> 1 3a 3b7 5bx&y 4b 4a 2 0}
  status := XMLSAXBeginDocFile(xml, -1, 'nodes.xml'); Fill;
  status := status + XMLSAXParseFile(xml, -1, 'nodes.xml', Visit); Message(status); {=> 1 3a 3b7 5bx&y 4b 4a 2 0}
END;
Run(Main);
