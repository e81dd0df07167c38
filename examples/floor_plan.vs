{ A dimensioned floor plan at 1:50, on an A3 sheet. Lengths are in millimetres.

      cadc run examples/floor_plan.vs -o plan.pdf -o plan.dxf -o plan.png }
PROCEDURE FloorPlan;
CONST
    Long = 11400;
    Wide = 7800;
    Outer = 300;          { wall thicknesses }
    Inner = 120;
    Spine = 6300;         { the west face of the wall beside the living room }
    Fine = 5;             { line weights, in thousandths of an inch }
    Medium = 10;
    Heavy = 20;
    Horizontal = 0;       { the arguments of LinearDim }
    Vertical = 1;
    WithWitnesses = 769;
    AlongAndAbove = 769;
VAR
    masonry : HANDLE;
    total : REAL;

    PROCEDURE Segment(x1, y1, x2, y2 : REAL);
    BEGIN
        MoveTo(x1, y1);
        LineTo(x2, y2);
    END;

    PROCEDURE Caption(x, y, points : REAL; words : STRING);
    BEGIN
        TextSize(points);
        TextOrigin(x, y);
        CreateText(words);
    END;

    { Symbols have their origin at one jamb, on the wall's face. }
    PROCEDURE DefineDoor(name : STRING; width, side : REAL);
    BEGIN
        BeginSym(name);
            PenSize(Fine);
            FillPat(0);
            ArcByCenter(0, 0, width, 0, 90 * side);
            PenSize(Medium);
            FillPat(1);
            Rect(0, 0, 40, width * side);
        EndSym;
    END;

    PROCEDURE DefineWindow(name : STRING; width : REAL);
    BEGIN
        BeginSym(name);
            PenSize(Fine);
            Rect(-50, -50, width + 50, 0);
            Rect(0, 0, width, Outer);
            PenSize(Medium);
            Rect(0, 90, 60, 170);
            Rect(width - 60, 90, width, 170);
            Rect(60, 118, width - 60, 142);
        EndSym;
    END;

    PROCEDURE DefineSymbols;
    VAR
        name : STRING;
    BEGIN
        DefineDoor('Door 1000', 1000, 1);
        DefineDoor('Door 800', 800, -1);
        DefineWindow('Window 900', 900);
        DefineWindow('Window 1800', 1800);
        DefineWindow('Window 2700', 2700);
        PenSize(Fine);
        BeginSym('Chair');
            RRect(-220, 0, 220, 420, 120, 120);
            RRect(-220, 380, 220, 450, 60, 60);
        EndSym;
        BeginSym('Bed');
            Rect(0, 0, 2000, 1600);
            RRect(80, 120, 460, 740, 160, 160);
            RRect(80, 860, 460, 1480, 160, 160);
            Segment(600, 0, 600, 1600);
            Rect(0, -450, 400, -50);
            Rect(0, 1650, 400, 2050);
        EndSym;
        name := 'Masonry';
        BeginVectorFillN(name, TRUE, FALSE, 0);
            AddVectorFillLayer(0, 0, 1, 1, 0.04, -0.04, 1, Fine, 255);
        EndVectorFill;
    END;

    { Draws a piece of wall, and merges it with the piece before if they touch. }
    PROCEDURE Pier(x1, y1, x2, y2 : REAL; isJoined : BOOLEAN);
    BEGIN
        Rect(x1, y1, x2, y2);
        IF isJoined THEN masonry := AddSurface(masonry, LNewObj) ELSE masonry := LNewObj;
        IF NOT SetVectorFill(masonry, 'Masonry') THEN Message('the hatch is missing');
    END;

    { From opening to opening, anticlockwise from the south-west corner. }
    PROCEDURE Walls;
    BEGIN
        Layer('Walls');
        SetScale(50);
        PenSize(Heavy);
        Pier(0, 0, Outer, 1500, FALSE);
        Pier(0, 0, 1800, Outer, TRUE);

        Pier(4500, 0, 8100, Outer, FALSE);
        Pier(Spine, 0, Spine + Inner, 3600, TRUE);
        Pier(Spine, 3480, 6750, 3600, TRUE);

        Pier(9900, 0, Long, Outer, FALSE);
        Pier(Long - Outer, 0, Long, 5400, TRUE);
        Pier(7550, 3480, Long, 3600, TRUE);
        Pier(8400, 3480, 8520, 4200, TRUE);

        Pier(Long - Outer, 6300, Long, Wide, FALSE);
        Pier(7900, Wide - Outer, Long, Wide, TRUE);
        Pier(8400, 5000, 8520, Wide, TRUE);

        Pier(3600, Wide - Outer, 6900, Wide, FALSE);
        Pier(Spine, 5200, Spine + Inner, Wide, TRUE);

        Pier(0, Wide - Outer, 1800, Wide, FALSE);
        Pier(0, 3300, Outer, Wide, TRUE);

        Symbol('Window 2700', 1800, 0, 0);
        Symbol('Window 1800', 8100, 0, 0);
        Symbol('Window 900', Long, 5400, 90);
        Symbol('Window 1800', 3600, Wide, 180);
        Symbol('Window 1800', 0, 3300, 270);
        Symbol('Door 1000', 7900, Wide - Outer, 180);
        Symbol('Door 800', 6750, 3480, 0);
        Symbol('Door 800', 8520, 4200, 90);
        PenSize(Fine);
        Segment(6900, Wide, 7900, Wide);
    END;

    PROCEDURE Fittings;
    VAR
        i : INTEGER;
    BEGIN
        Layer('Fittings');
        SetScale(50);
        PenSize(Fine);
        { Kitchen }
        ClosePoly;
        Poly(300, 4800, 900, 4800, 900, 6900, 4800, 6900, 4800, 7500, 300, 7500);
        RRect(2300, 6980, 2680, 7400, 100, 100);
        RRect(2720, 6980, 3100, 7400, 100, 100);
        FOR i := 0 TO 3 DO ArcByCenter(460 + 280 * (i MOD 2), 5660 + 280 * (i DIV 2), 95, 0, 360);
        FOR i := 0 TO 2 DO BEGIN
            Symbol('Chair', 2900 + 600 * i, 5350, 0);
            Symbol('Chair', 2900 + 600 * i, 4750, 180);
        END;
        Rect(2550, 4600, 4450, 5500);
        { Living room }
        RRect(5350, 700, 6250, 3000, 160, 160);
        FOR i := 0 TO 2 DO RRect(5350, 875 + 650 * i, 6030, 1525 + 650 * i, 100, 100);
        Oval(4250, 1300, 4850, 2400);
        { Bedroom and bathroom }
        Symbol('Bed', 11100, 2700, 180);
        Rect(6420, 300, 7020, 2300);
        Segment(6720, 300, 6720, 2300);
        Rect(8520, 6700, 10320, 7500);
        RRect(8620, 6790, 10220, 7410, 560, 560);
        ArcByCenter(8900, 7100, 30, 0, 360);
        Oval(10310, 3740, 10690, 4280);
        Rect(10280, 3600, 10720, 3790);
        Rect(8520, 5500, 9000, 6300);
        Oval(8600, 5640, 8940, 6160);
        { The edge of the roof }
        FillPat(0);
        PushAttrs;
        SetDashStyle(FALSE, 1, 0.12, 0.06);
        Rect(-450, -450, Long + 450, Wide + 450);
        PopAttrs;
    END;

    PROCEDURE Room(name : STRING; x, y, width, depth : REAL);
    BEGIN
        TextFace([Bold]);
        Caption(x, y + 130, 10, name);
        TextFace([]);
        Caption(x, y - 130, 8, Concat(Num2Str(1, width * depth / 1e6), ' m²'));
        total := total + width * depth / 1e6;
    END;

    { Chains run along one side, each dimension starting where the one before ends. }
    PROCEDURE Chain(kind : INTEGER; side, offset : REAL; stops : STRING);
    VAR
        i : INTEGER;
        a, b : REAL;
    BEGIN
        i := 1;
        WHILE SubString(stops, ' ', i + 1) <> '' DO BEGIN
            a := Str2Num(SubString(stops, ' ', i));
            b := Str2Num(SubString(stops, ' ', i + 1));
            IF kind = Horizontal THEN LinearDim(a, side, b, side, offset, kind, WithWitnesses, AlongAndAbove, 0)
            ELSE LinearDim(side, a, side, b, offset, kind, WithWitnesses, AlongAndAbove, 0);
            i := i + 1;
        END;
    END;

    PROCEDURE Notes;
    BEGIN
        Layer('Notes');
        SetScale(50);
        TextJust(2);
        TextVerticalAlign(3);
        Room('LIVING AND KITCHEN', 2700, 3100, 6000, 7200);
        Room('BEDROOM', 8100, 1500, 4680, 3180);
        Room('HALL', 7410, 5200, 1980, 3900);
        Room('BATH', 10050, 5600, 2580, 3900);
        TextSize(8);
        Chain(Horizontal, -500, -600, '0 1800 4500 8100 9900 11400');
        Chain(Horizontal, -500, -1100, '0 11400');
        Chain(Horizontal, Wide + 500, 600, '0 1800 3600 6900 7900 11400');
        Chain(Horizontal, Wide + 500, 1100, '0 6360 8460 11400');
        Chain(Vertical, -500, -600, '0 1500 3300 7800');
        Chain(Vertical, -500, -1100, '0 7800');
        Chain(Vertical, Long + 500, 700, '0 5400 6300 7800');
        Chain(Vertical, Long + 500, 1200, '0 3540 7800');
    END;

    { With the 5 mm that cadc adds all round, the frame makes an A3 page. }
    PROCEDURE Border;
    VAR
        i : INTEGER;
    BEGIN
        Layer('Border');
        SetScale(50);
        PenSize(Heavy);
        Rect(-4250, -3800, 16250, 10550);
        Rect(9250, -3800, 16250, -2400);
        PenSize(Fine);
        Segment(9250, -3200, 16250, -3200);
        Segment(11000, -3800, 11000, -3200);
        Segment(14500, -3800, 14500, -3200);
        TextFace([Bold]);
        Caption(12750, -2800, 16, 'COTTAGE: GROUND FLOOR');
        Caption(14900, 9850, 12, 'N');
        TextFace([]);
        Caption(10125, -3500, 9, '1:50 at A3');
        Caption(12750, -3500, 9, Concat('Dimensions in mm. Floor area ', Num2Str(1, total), ' m²'));
        Caption(15375, -3500, 9, 'Sheet A-101');
        ArcByCenter(14900, 9100, 500, 0, 360);
        FillPat(2);
        Poly(14900, 9600, 14700, 8750, 14900, 8950, 15100, 8750);
        FOR i := 0 TO 5 DO BEGIN
            FillPat(2 - i MOD 2);
            IF i < 5 THEN Rect(-3500 + 1000 * i, -3100, -2500 + 1000 * i, -3000);
            Caption(-3500 + 1000 * i, -3300, 8, Concat(i, ' m'));
        END;
    END;

BEGIN
    DefineSymbols;
    Fittings;
    Walls;
    Notes;
    Border;
END;
Run(FloorPlan);
