{ One of each kind of outline, fill and dimension, in millimetres at 1:1. }
PROCEDURE Shapes;
VAR
    plate, hole, gradient : HANDLE;
    hatch : STRING;
    low, high : POINT;
    done : BOOLEAN;
BEGIN
    Layer('Outlines');
    FillPat(0);
    MoveTo(0, 0);
    LineTo(30, 40);
    ArcByCenter(60, 20, 15, 30, 120);
    Oval(90, 40, 130, 0);
    Oval(140, 30, 200, 10);
    OpenPoly;
    BeginPoly; AddPoint(210, 0); ArcTo(250, 0, 10); AddPoint(250, 40); EndPoly;
    BeginPoly; AddPoint(260, 0); CurveTo(280, 80); AddPoint(300, 0); EndPoly;

    Layer('Pens');
    PushAttrs;
    PenSize(20);
    PenFore(65535, 0, 0);
    SetDashStyle(FALSE, 1, 0.25, 0.125);
    MoveTo(0, 50);
    LineTo(300, 50);
    PopAttrs;

    Layer('Fills');
    FillPat(1);
    FillBack(0, 32896, 65535);
    Rect(0, 100, 60, 60);
    plate := LNewObj;
    Oval(20, 90, 40, 70);
    hole := LNewObj;
    ClipSurface(plate, hole);
    DelObject(hole);
    { Rounded corners of two diameters are elliptical, and run clockwise. }
    FillBack(65535, 32896, 0);
    RRect(70, 100, 130, 60, 30, 20);
    FillBack(65535, 65535, 65535);
    hatch := 'Level';
    BeginVectorFillN(hatch, FALSE, FALSE, 0);
    AddVectorFillLayer(0, 2, 10, 0, 0, 4, 1, 10, 255);
    EndVectorFill;
    Rect(140, 100, 180, 60);
    done := SetVectorFill(LNewObj, hatch);
    Rect(190, 100, 220, 60);
    SetFPat(LNewObj, 4);
    gradient := CreateGradient('Dusk');
    Rect(230, 100, 270, 60);
    SetFPat(LNewObj, -Name2Index('Dusk'));
    Rect(280, 100, 300, 60);
    SetFPat(LNewObj, 2);
    SetOpacity(LNewObj, 50);

    Layer('Symbols');
    FillPat(0);
    BeginSym('Flag');
        MoveTo(0, 0);
        LineTo(20, 0);
        LineTo(20, 10);
    EndSym;
    BeginSym('Pair');
        Symbol('Flag', 0, 0, 0);
        Symbol('Flag', 40, 0, 90);
    EndSym;
    Symbol('Pair', 0, 110, 0);
    Symbol('Flag', 100, 110, 0);
    low.x := 100;
    high.x := 100;
    high.y := 1;
    plate := Mirror(LNewObj, FALSE, low, high);

    Layer('Dimensions');
    LinearDim(120, 110, 170, 115, 15, 0, 769, 769, 0);
    LinearDim(180, 110, 210, 150, -8, 4, 769, 769, 0);
    AngularDim(260, 110, 230, 140, 230, 110, 25, 769, 769, 0);
    CircularDim(270, 130, 300, 130, 270, 145, 300, 115, 0, 0, 769, 769, 0);
    CircularDim(60, 140, 72, 140, 48, 152, 72, 128, 5, 1, 769, 769, 3);
END;
Run(Shapes);
