{ A spiral stair. One step is a symbol, which the flight places again and again.

    cadc run examples/stair.vs -o stair.png -o stair.glb
    cadc run examples/stair.vs --view front -o elevation.pdf }
PROCEDURE Stair;
CONST
    kFloorToFloor = 2800mm;
    kRisers = 15;
    kRise = kFloorToFloor / kRisers;
    kTurn = 22.5;             { degrees to a step }
    kNosing = 3;              { degrees by which a tread reaches over the one below }
    kRadius = 950mm;
    kTread = 45mm;
    kRailHeight = 950mm;
    kRailRadius = kRadius - 45mm;
    kLap = 0.5;               { degrees by which a length of rail runs into the next }
    kBalusters = 3;           { to a step }
    kLanding = 3;             { as wide as this many steps }
    kStart = -90;             { the direction of the first riser }
VAR
    step : INTEGER;

    PROCEDURE Colour(red, green, blue : INTEGER);
    BEGIN
        FillBack(red * 257.0, green * 257.0, blue * 257.0);
    END;

    PROCEDURE Steel;
    BEGIN
        Colour(96, 112, 128);
    END;

    PROCEDURE Oak;
    BEGIN
        Colour(232, 182, 120);
    END;

    { A round bar that stands at a distance and an angle from the middle of the stair. }
    FUNCTION Post(distance, angle, radius, bottom, top : REAL) : HANDLE;
    VAR
        foot : VECTOR;
    BEGIN
        foot := Ang2Vec(angle, distance);
        BeginXtrd(bottom, top);
        Oval(foot.x - radius, foot.y + radius, foot.x + radius, foot.y - radius);
        EndXtrd;
        Post := LNewObj;
    END;

    { A slice of a disc, with its top at height 0. }
    PROCEDURE Tread(angle : REAL);
    VAR
        wedge, slice : HANDLE;
        front, back : VECTOR;
    BEGIN
        Oak;
        front := Ang2Vec(-kNosing, 2 * kRadius);
        back := Ang2Vec(angle, 2 * kRadius);
        BeginXtrd(-kTread, 0);
        ClosePoly;
        Poly(0, 0, front.x, front.y, back.x, back.y);
        EndXtrd;
        wedge := LNewObj;
        IF IntersectSolid(wedge, Post(0, 0, kRadius, -kTread, 0), slice) <> 0 THEN
            AlrtDialog('The tread could not be cut.');
    END;

    { Balusters on a tread, under a rail that climbs by this much to a step. }
    PROCEDURE Balusters(steps : INTEGER; climb : REAL);
    VAR
        i : INTEGER;
        along : REAL;
        bar : HANDLE;
    BEGIN
        Steel;
        FOR i := 1 TO steps * kBalusters DO BEGIN
            along := (i - 0.75) / kBalusters;
            bar := Post(kRailRadius, along * kTurn, 9mm, 0, kRailHeight + along * climb);
        END;
    END;

    { A sweep turns about Y and starts along Z, so it is stood upright and then turned into place. }
    PROCEDURE Handrail(first, steps : INTEGER; climb : REAL);
    VAR
        rail : HANDLE;
    BEGIN
        Oak;
        BeginSweep(0, steps * kTurn + kLap, 4, climb * 360 / kTurn);
        Locus(0, 0);
        Oval(kRailRadius - 24mm, 24mm, kRailRadius + 24mm, -24mm);
        EndSweep;
        rail := LNewObj;
        Set3DRot(rail, 90, 0, 90 + kStart + (first - 1) * kTurn, 0, 0, 0);
        Move3DObj(rail, 0, 0, first * kRise + kRailHeight);
    END;

    PROCEDURE Place(definition : STRING; number : INTEGER);
    BEGIN
        Symbol(definition, 0, 0, kStart + (number - 1) * kTurn);
        Move3DObj(LNewObj, 0, 0, number * kRise);
    END;

BEGIN
    SetScale(20);

    BeginSym('Step');
    Tread(kTurn);
    Balusters(1, kRise);
    EndSym;

    BeginSym('Landing');
    Tread(kLanding * kTurn);
    Balusters(kLanding, 0);
    EndSym;

    Colour(225, 225, 220);
    SetName(Post(0, 0, kRadius + 200mm, -60mm, 0), 'Plinth');
    Steel;
    SetName(Post(0, 0, 150mm, 0, 15mm), 'Base plate');
    SetName(Post(0, 0, 70mm, 15mm, kFloorToFloor + kRailHeight), 'Newel');

    FOR step := 1 TO kRisers - 1 DO Place('Step', step);
    Place('Landing', kRisers);
    Handrail(1, kRisers - 1, kRise);
    Handrail(kRisers, kLanding, 0);

    Message(kRisers, ' risers of ', kRise / 1mm:0:1, ' mm');
END;
Run(Stair);
