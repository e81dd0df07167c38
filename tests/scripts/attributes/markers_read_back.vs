{ Each end has its own marker, in objects, classes and the defaults. }
PROCEDURE Test;
VAR
  h : HANDLE;
  style : LONGINT;
  angle, basis : INTEGER;
  size, width, thickness : REAL;
  ok, shown : BOOLEAN;
BEGIN
  MoveTo(0, 0); LineTo(100, 0); h := LNewObj;
  ok := SetDefaultBeginningMarker(2176, 20, 0.1, 0.2, 34, 0.35, TRUE);
  ok := SetDefaultEndMarker(49286, 0, 0.5, 0, 1, 0, FALSE);
  IF GetDefaultBeginningMarker(style, angle, size, width, basis, thickness, shown) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 2176 20 0.1 0.2 34 0.35}
  Message(shown); {=> TRUE}
  IF GetDefaultEndMarker(style, angle, size, width, basis, thickness, shown) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 49286 0 0.5 0 1 0}
  Message(shown); {=> FALSE}
  ok := SetObjBeginningMarker(h, 2176, 20, 0.1, 0.2, 34, 0.35, TRUE);
  ok := SetObjEndMarker(h, 49286, 0, 0.5, 0, 1, 0, FALSE);
  IF GetObjBeginningMarker(h, style, angle, size, width, basis, thickness, shown) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 2176 20 0.1 0.2 34 0.35}
  Message(shown); {=> TRUE}
  IF GetObjEndMarker(h, style, angle, size, width, basis, thickness, shown) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 49286 0 0.5 0 1 0}
  Message(shown); {=> FALSE}
  ok := SetClassBeginningMarker('None', 2176, 20, 0.1, 0.2, 34, 0.35);
  ok := SetClassEndMarker('None', 49286, 0, 0.5, 0, 1, 0);
  IF GetClassBeginningMarker('None', style, angle, size, width, basis, thickness) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 2176 20 0.1 0.2 34 0.35}
  IF GetClassEndMarker('None', style, angle, size, width, basis, thickness) THEN
    Message(style, ' ', angle, ' ', size, ' ', width, ' ', basis, ' ', thickness); {=> 49286 0 0.5 0 1 0}
  Message(SetObjEndMarker(h, 13, 0, 1, 0, 0, 0, TRUE)); {warning: from 0 to 12, not 13} {=> FALSE}
END;
Run(Test);
