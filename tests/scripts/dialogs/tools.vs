{ A tool draws from the clicks in the answers, and its object becomes the selection. }
{$VER 31}
{args: --answer 0,0 --answer 30,40 --answer 100,0 --answer 120,10 --answer 0,0 --answer 2,2}
{args: --answer 0,0 --answer 5,0 --answer 0,9 --answer 0,0 --answer 4,0 --answer 4,3 --answer 0,0}
{args: --answer 0,0 --answer 4,0 --answer 4,3 --answer :ok --answer 7,8 --answer 100,5 --answer 100,5}
{args: --answer 0,0 --answer 900,0 --answer 900,400 --answer :ok --answer 0,0,0 --answer 3,0,4 --answer :ok}
PROCEDURE Main;
VAR x, y, z : REAL; picked : HANDLE; wanted : INTEGER;
  FUNCTION Accepts(h : HANDLE) : BOOLEAN;
  BEGIN
    Accepts := GetTypeN(h) = wanted;
  END;
BEGIN
  CallTool(-201); Message(HLength(FSActLayer)); {=> 50}
  CallTool(-203); Message(HArea(FSActLayer)); {=> 200}
  CallTool(-205); Message(HArea(FSActLayer):0:2); {=> 3.14}
  CallTool(-202); GetArc(FSActLayer, x, y); Message(x, ' ', y); {=> 0 90}
  CallTool(-207); Message(GetTypeN(FSActLayer), ' ', HPerim(FSActLayer)); {=> 5 12}
  CallTool(-204); Message(GetTypeN(FSActLayer), ' ', HPerim(FSActLayer)); {=> 21 7}
  IF CallToolByIndex(-221) THEN GetLocPt(FSActLayer, x, y);
  Message(x, y); {=> 78}
  wanted := 3; TrackObject(Accepts, picked, x, y, z); Message(HArea(picked), ' ', x); {=> 200 100}
  wanted := 2; TrackObjectN(0, Accepts, picked, x, y, z); Message(picked = NIL); {=> TRUE}
  CallTool(-208); GetSegPt2(LNewObj, x, y); Message(Count(T=WALL), ' ', x, ' ', y); {=> 2 900 400}
  CallTool(-325); NurbsGetPt3D(FSActLayer, 0, 1, x, y, z); Message(x, y, z); {=> 304}
  CallTool(-203); {warning: the Rectangle tool needs --answer X,Y}
END;
Run(Main);
