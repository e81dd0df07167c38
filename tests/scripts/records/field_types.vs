{ A field reads and shows its value by its type. }
PROCEDURE Test;

PROCEDURE Show(given : STRING; kind, display : INTEGER);
BEGIN
  NewField('Sample', 'Value', given, kind, display);
  Message(GetRField(GetObject('Sample'), 'Sample', 'Value'));
END;

BEGIN
  Show('12.6', 1, 0); {=> 13}
  Show('TRUE', 2, 0); {=> True}
  Show('0.250', 3, 0); {=> 0.25}
  Show(' =1+1', 4, 0); {=>  =1+1}
  Show('-123456.789', 6, 1); {=> -123,456.8}
  Show('999', 6, 0); {=> 999}
  Show('12345', 7, 2); {=> 1.23e4}
  Show('-1.49', 8, 16); {=> -1 1/2}
  Show('3/8', 8, 8); {=> 3/8}
  Show('2cm', 9, 0); {=> 20}
  Show('12.5%', 16, 1); {=> 12.5%}
END;
Run(Test);
