{ Surfaces are added, clipped and intersected with their arcs intact. }
{$VER 31}
PROCEDURE Test;
VAR
  a, b, made : HANDLE;
  holes : INTEGER;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  Rect(0, 20, 40, 0);
  a := LNewObj;
  SetName(a, 'plate');
  SetLW(a, 30);
  Oval(30, 20, 50, 0);
  made := AddSurface(a, LNewObj);
  Size(made); {=> 21 957.080 131.416}
  Message(GetName(made), ' ', GetLW(made), ' ', NumObj(ActLayer)); {=> plate 30 1}

  Oval(35, 15, 45, 5);
  b := LNewObj;
  ClipSurface(made, b);
  a := PrevObj(b);
  Message(GetNumHoles(a, holes), ' ', holes, ' ', HArea(a):0:3); {=> TRUE 1 878.540}

  Rect(10, 30, 20, -10);
  b := LNewObj;
  Size(IntersectSurface(a, b)); {=> 5 200.000 60.000}
  Size(ClipPolygon(a, b, 0)); {=> 5 200.000 60.000}
  Message(HArea(CombinePolygons(a, b, 0)):0:3); {=> 1078.540}
  made := SubtractPolygon(b, a, 0);
  Message(HArea(made), ' ', HArea(NextObj(made))); {=> 100 100}
  made := ClipSurfaceN(a, b);
  Message((HArea(made) + HArea(NextObj(made))):0:3); {=> 678.540}

  Rect(100, 10, 110, 0);
  a := LNewObj;
  Message(AddSurface(a, b) = NIL, ' ', IntersectSurface(a, b) = NIL, ' ', ClipSurfaceN(a, b) = a); {=> TRUE TRUE TRUE}

  MoveTo(0, 25);
  LineTo(50, 25);
  made := ClipSurfaceN(LNewObj, b);
  Message(HLength(made):0:3, ' ', HLength(NextObj(made)):0:3); {=> 10.000 30.000}
END;
Run(Test);
