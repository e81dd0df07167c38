{ The old routines know seven styles, and one marker for both ends. }
{$VER 31}
PROCEDURE Test;
VAR
  h : HANDLE;
  long : LONGINT;
  style, angle, basis : INTEGER;
  size, width, thickness : REAL;
  first, last : BOOLEAN;
BEGIN
  Marker(14, 0.25, 30); FMarker(style, size, angle); Message(style, ' ', size, ' ', angle); {=> 14 0.25 30}
  MoveTo(0, 0); LineTo(100, 0); h := LNewObj;
  GetObjArrow(h, style, size, angle, first, last); Message(style, ' ', size, ' ', angle, ' ', first, ' ', last); {=> 3 0.25 30 FALSE TRUE}
  SetObjArrow(h, 2, 0.5, 15, TRUE, FALSE);
  GetMarker(h, first, last, style, size); Message(first, ' ', last, ' ', style, ' ', size); {=> TRUE FALSE 2 8192}
  SetMarker(h, TRUE, TRUE, 5, 4096);
  IF GetObjEndMarker(h, long, angle, size, width, basis, thickness, last) THEN Message(long, ' ', size, ' ', last); {=> 259 0.25 TRUE}
  SetClassArrow('None', 6, 1, 45); GetClassArrow('None', style, size, angle); Message(style, ' ', size, ' ', angle); {=> 6 1 45}
  SetMarkerByClass(h);
  GetObjArrow(h, style, size, angle, first, last); Message(style, ' ', size, ' ', first, ' ', last); {=> 6 1 TRUE TRUE}
END;
Run(Test);
