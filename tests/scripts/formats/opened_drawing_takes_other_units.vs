{ With --units, an opened drawing keeps its size and changes its numbers. }
{args: --open $DIR/drawing_version_1.json --units m}
PROCEDURE OtherUnits;
BEGIN
    Message(HPerim(GetObject('Floor')):0:3); {=> 14.000}
END;
Run(OtherUnits);
