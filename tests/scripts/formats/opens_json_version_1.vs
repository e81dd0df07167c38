{ A file of format version 1 stays readable. Never write the fixture anew. }
{args: --open $DIR/drawing_version_1.json}
PROCEDURE ReadsTheRoom;
VAR
    x, y : REAL;
BEGIN
    Message(HPerim(GetObject('Floor')):0:0, ' ', GetClass(GetObject('Floor'))); {=> 14000 Structure}
    Message(GetLName(ActLayer), ' ', GetLScale(ActLayer):0:0); {=> Ground 50}
    GetSymLoc(GetObject('First post'), x, y);
    Message(GetSymName(GetObject('First post')), ' ', x:0:0, ' ', y:0:0); {=> Post 1000 2000}
    Message(GetRField(GetObject('First post'), 'Part', 'Maker')); {=> Birch}
    Message(GetText(GetObject('Label')), ' ', GetTypeN(GetParent(GetObject('Label')))); {=> Küche 11}
END;
Run(ReadsTheRoom);
