{ A viewport on the layer that it shows draws that layer once. }
{args: -o out.svg}
PROCEDURE Test;
VAR
  view : HANDLE;
  ok : BOOLEAN;
  left, top, right, bottom : REAL;
BEGIN
  Rect(0, 0, 10, 10); view := CreateVP(ActLayer); HMove(view, 100, 0);
  ok := SetVPLayerVisibility(view, ActLayer, 0); ok := SetVPClassVisibility(view, 'None', 0);
  GetBBox(view, left, top, right, bottom); Message(left, ' ', top, ' ', right, ' ', bottom); {=> 100 10 110 0}
END;
Run(Test);
