{ A bearing bracket: a foot, an upright with a boss and a rib, joined and then drilled.

    cadc run examples/bracket.vs -o bracket.png -o bracket.3mf
    cadc run examples/bracket.vs --view front -o front.dxf }
PROCEDURE Bracket;
CONST
    kWidth = 110mm;
    kDepth = 70mm;
    kPlate = 12mm;
    kAxis = 68mm;             { the height of the bore }
    kBoss = 25mm;             { radii }
    kBore = 14mm;
    kBolt = 4.5mm;
    kBossLength = 32mm;
    kRib = 10mm;
    kInset = 14mm;            { from the edges of the foot to the bolts }
VAR
    part : HANDLE;
    column, row : INTEGER;
    x, y, slope : REAL;

    PROCEDURE Check(result : INTEGER);
    BEGIN
        IF result <> 0 THEN AlrtDialog(Concat('A solid operation failed with code ', result));
    END;

    PROCEDURE Add(piece : HANDLE);
    BEGIN
        Check(AddSolid(part, piece, part));
    END;

    PROCEDURE Drill(tool : HANDLE);
    BEGIN
        Check(SubtractSolid(part, tool, part));
    END;

    FUNCTION Cylinder(x, y, radius, bottom, top : REAL) : HANDLE;
    BEGIN
        BeginXtrd(bottom, top);
        Oval(x - radius, y + radius, x + radius, y - radius);
        EndXtrd;
        Cylinder := LNewObj;
    END;

    { Stands up what was drawn flat, so that its height runs forwards from the back of the bracket. }
    FUNCTION StoodUp(piece : HANDLE) : HANDLE;
    BEGIN
        Set3DRot(piece, 90, 0, 0, 0, 0, 0);
        StoodUp := piece;
    END;

BEGIN
    FillBack(42000, 50000, 58000);
    PenSize(14);
    ClosePoly;

    { The foot, with its front corners rounded. }
    BeginXtrd(0, kPlate);
    BeginPoly;
    LineTo(kWidth / 2, 0);
    LineTo(-kWidth / 2, 0);
    ArcTo(-kWidth / 2, -kDepth, kInset);
    ArcTo(kWidth / 2, -kDepth, kInset);
    EndPoly;
    EndXtrd;
    part := LNewObj;

    { The upright, whose sides rise from the corners of the foot to touch the boss. }
    slope := ArcTan((kWidth / 2) / (kAxis - kPlate)) - ArcSin(kBoss / Distance(kWidth / 2, kPlate, 0, kAxis));
    x := kBoss * Cos(slope);
    y := kAxis + kBoss * Sin(slope);
    BeginXtrd(0, kPlate);
    Poly(-kWidth / 2, kPlate, kWidth / 2, kPlate, x, y, -x, y);
    EndXtrd;
    Add(StoodUp(LNewObj));
    Add(StoodUp(Cylinder(0, kAxis, kBoss, 0, kBossLength)));

    { The rib, drawn from the side. }
    BeginXtrd(-kRib / 2, kRib / 2);
    y := kAxis - kBoss + 2mm;
    Poly(-kPlate, kPlate, -kDepth + 6mm, kPlate, -kBossLength + 4mm, y, -kPlate, y);
    EndXtrd;
    Set3DRot(LNewObj, 90, 0, 90, 0, 0, 0);
    Add(LNewObj);

    Drill(StoodUp(Cylinder(0, kAxis, kBore, -1mm, kBossLength + 1mm)));
    Drill(Cylinder(0, -kBossLength / 2, 2.5mm, kAxis, kAxis + kBoss + 1mm));
    FOR column := 0 TO 1 DO
        FOR row := 0 TO 1 DO BEGIN
            x := (2 * column - 1) * (kWidth / 2 - kInset);
            y := -kDepth + kInset + row * (kDepth - kPlate - 2 * kInset);
            Drill(Cylinder(x, y, kBolt, -1mm, kPlate));
            Drill(Cylinder(x, y, 8mm, kPlate - 4mm, kPlate + 1mm));
        END;

    SetName(part, 'Bracket');
END;
Run(Bracket);
