{ One wedge of 6,000 as a symbol: placed, turned, mirrored, and inside another symbol on a raised layer. }
PROCEDURE Instances;
VAR
    mirrored : HANDLE;
    origin, north : POINT;
BEGIN
    BeginSym('Wedge');
    BeginXtrd(0, 20); ClosePoly; Poly(10, 0, 40, 0, 10, 20); EndXtrd;
    EndSym;
    BeginSym('Pair');
    Symbol('Wedge', 0, 0, 0);
    Symbol('Wedge', 0, 0, 180);
    EndSym;
    Symbol('Wedge', 100, 0, 0);
    Symbol('Wedge', 100, 100, 90);
    Symbol('Wedge', 200, 50, 0);
    north.y := 1;
    mirrored := Mirror(LNewObj, FALSE, origin, north);
    Layer('Upper');
    SetLayerElevation(ActLayer, 300, 0);
    Symbol('Pair', 0, 0, 90);
END;
Run(Instances);
