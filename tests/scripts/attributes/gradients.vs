{ Segments stay in order of position, and a gradient runs across what it fills. }
{args: -o out.svg}
{file out.svg: <linearGradient}
{file out.svg: stop-color="#123456"}
PROCEDURE Test;
VAR
  h : HANDLE;
  segment, percent : INTEGER;
  r, g, b : LONGINT;
  spot, middle : REAL;
BEGIN
  h := CreateGradient('Dusk'); Message(GetName(CreateGradient('Dusk')), ' ', GetNumGradientSegments(h), ' ', GetTypeN(h)); {=> Dusk-2 2 120}
  Message(InsertGradientSegment(h, 0.5, 0.25, 255, 0, 0), ' ', InsertGradientData(h, 0.75, 0.5, 0, 0, 255, 40)); {=> 2 3}
  GetGradientData(h, 2, spot, middle, r, g, b); Message(spot, ' ', middle, ' ', r, ' ', g, ' ', b); {=> 0.5 0.25 255 0 0}
  GetGradientDataN(h, 3, spot, middle, r, g, b, percent); Message(spot, ' ', b, ' ', percent); {=> 0.75 255 40}
  segment := 2; SetGradientSpotPosition(h, segment, 0.875); GetGradientSpotPosition(h, segment, spot);
  Message(segment, ' ', spot); {=> 3 0.875}
  SetGradientData(h, segment, 0.125, 0.5, 1, 2, 3); GetGradientSpotColor(h, segment, r, g, b);
  Message(segment, ' ', r, ' ', g, ' ', b); {=> 2 1 2 3}
  SetGradientDataN(h, segment, 0.125, 0.75, 1, 2, 3, 15); GetGradientOpacity(h, 2, percent); Message(percent); {=> 15}
  SetGradientOpacity(h, 2, 25); GetGradientOpacity(h, 2, percent); Message(percent); {=> 25}
  SetGradientMidpointPosition(h, 2, 0.375); GetGradientMidpointPosition(h, 2, middle); Message(middle); {=> 0.375}
  SetGradientSpotColor(h, 1, 18, 52, 86);
  RemoveGradientSegment(h, 2); RemoveGradientSegment(h, 2); Message(GetNumGradientSegments(h)); {=> 2}
  RemoveGradientSegment(h, 2); {warning: needs two segments}
  GetGradientOpacity(h, 3, percent); {warning: from 1 to 2, not 3}
  Rect(0, 0, 10, 10); SetFPat(LNewObj, -Name2Index('Dusk')); Message(Index2Name(-GetFPat(LNewObj))); {=> Dusk}
END;
Run(Test);
