{ Arcs keep their angles through editing and mirroring. In an oblong box an arc is a polyline. }
{$VER 31}
PROCEDURE Test;
VAR
  h : HANDLE;
  start, extent, x, y : REAL;

  FUNCTION At(x, y : REAL) : VECTOR;
  VAR v : VECTOR;
  BEGIN
    v.x := x;
    v.y := y;
    At := v;
  END;

  PROCEDURE Size(h : HANDLE);
  BEGIN
    Message(GetTypeN(h), ' ', HArea(h):0:3, ' ', HPerim(h):0:3);
  END;

BEGIN
  ArcByCenter(5, 6, 10, 30, 90);
  h := LNewObj;
  Size(h); {=> 6 78.540 15.708}
  HCenter(h, x, y);
  Message(x, ' ', y); {=> 5 6}
  SetArc(h, 0, -45);
  GetArc(h, start, extent);
  Message(start, ' ', extent); {=> 0 -45}
  h := Mirror(h, FALSE, At(0, 0), At(0, 1));
  GetArc(h, start, extent);
  Message(start, ' ', extent); {=> 180 45}
  Arc(-20, 10, 20, -10, 0, 180);
  Message(GetTypeN(LNewObj), ' ', HArea(LNewObj):0:3); {=> 21 314.159}
  GetArc(LNewObj, start, extent); {warning: not an arc}
END;
Run(Test);
