{ A train of involute spur gears that mesh. Try: cadc run gear_train.vs -o gears.svg --answer 3 }
PROCEDURE GearTrain;
CONST
  kPressureAngle = 20;
  kFlankSteps = 6;
TYPE
  Gear = STRUCTURE
    centre : VECTOR;
    teeth : INTEGER;
    { Where the middle of the first tooth points, in degrees. }
    phase : REAL;
  END;
VAR
  toothModule : REAL;
  last : Gear;

  FUNCTION PitchRadius(g : Gear) : REAL;
  BEGIN
    PitchRadius := toothModule * g.teeth / 2;
  END;

  PROCEDURE Circle(centre : VECTOR; radius : REAL);
  BEGIN
    Oval(centre.x - radius, centre.y + radius, centre.x + radius, centre.y - radius);
  END;

  PROCEDURE DrawTeeth(g : Gear);
  VAR
    base, root, tip : REAL;
    tooth, step : INTEGER;

    { How far the involute has turned by the time it reaches a radius. }
    FUNCTION Unwound(radius : REAL) : REAL;
    VAR pressure : REAL;
    BEGIN
      pressure := ArcCos(Min(1, base / radius));
      Unwound := Rad2Deg(Tan(pressure) - pressure);
    END;

    PROCEDURE FlankPoint(side : INTEGER);
    VAR radius, halfWidth : REAL; p : VECTOR;
    BEGIN
      radius := root + (tip - root) * step / kFlankSteps;
      halfWidth := 90 / g.teeth + Unwound(PitchRadius(g)) - Unwound(radius);
      p := g.centre + Ang2Vec(g.phase + 360 * tooth / g.teeth + side * halfWidth, radius);
      AddPoint(p.x, p.y);
    END;

  BEGIN
    base := PitchRadius(g) * Cos(Deg2Rad(kPressureAngle));
    root := PitchRadius(g) - 1.25 * toothModule;
    tip := PitchRadius(g) + toothModule;
    ClosePoly;
    BeginPoly;
    FOR tooth := 0 TO g.teeth - 1 DO BEGIN
      FOR step := 0 TO kFlankSteps DO FlankPoint(-1);
      FOR step := kFlankSteps DOWNTO 0 DO FlankPoint(1);
    END;
    EndPoly;
  END;

  PROCEDURE Draw(g : Gear; red, green, blue : LONGINT);
  VAR hole : INTEGER;
  BEGIN
    PenSize(14);
    FillPat(1);
    FillBack(red, green, blue);
    DrawTeeth(g);

    FillBack(65535, 65535, 65535);
    Circle(g.centre, 2 * toothModule);
    IF g.teeth > 24 THEN
      FOR hole := 0 TO 5 DO
        Circle(g.centre + Ang2Vec(g.phase + 60 * hole, 0.55 * PitchRadius(g)), 0.18 * PitchRadius(g));

    PenSize(4);
    FillPat(0);
    Circle(g.centre, PitchRadius(g));
    TextSize(4 * toothModule);
    TextJust(2);
    TextVerticalAlign(3);
    TextOrigin(g.centre.x, g.centre.y);
    CreateText(Concat(g.teeth));
  END;

  { The gear that meshes with `driver` in the given direction, turned so that gaps meet teeth. }
  FUNCTION Meshing(driver : Gear; teeth : INTEGER; direction : REAL) : Gear;
  BEGIN
    Meshing.teeth := teeth;
    Meshing.centre := driver.centre + Ang2Vec(direction, toothModule * (driver.teeth + teeth) / 2);
    Meshing.phase := direction + 180 + 180 / teeth + (direction - driver.phase) * driver.teeth / teeth;
  END;

BEGIN
  toothModule := DistDialog('Module of the teeth', '2');
  last.teeth := 36;
  Draw(last, 52000, 57000, 63000);
  last := Meshing(last, 17, 25);
  Draw(last, 65000, 56000, 38000);
  last := Meshing(last, 28, -30);
  Draw(last, 50000, 60000, 50000);
  last := Meshing(last, 12, 40);
  Draw(last, 63000, 48000, 46000);
  Message('The last gear turns ', 36 / last.teeth:0:2, ' times for each turn of the first.');
END;
Run(GearTrain);
