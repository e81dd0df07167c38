{ Texture maps and the older texture spaces are two views of one mapping, in different units. }
{$VER 16}
PROCEDURE Mappings;
VAR
    block, space : HANDLE;
    x, y, z : REAL;
BEGIN
    BeginXtrd(0, 10); Rect(0, 0, 10, 10); EndXtrd;
    block := LNewObj;
    Message(GetTexMapBool(block, 3, 1), ' ', GetTextureSpace(block, 0) = NIL); {=> FALSE TRUE}
    AttachDefaultTextureSpace(block, 1);
    space := GetTextureSpace(block, 0);
    Message(GetTexMapBool(block, 3, 1), ' ', GetTextureSpace(block, 0) = space); {=> TRUE TRUE}

    SetTexSpace2DOffset(space, 1, 2);
    SetTexSpace2DRot(space, 90);
    SetTexSpace2DScale(space, 3);
    SetTexSpace2DRadius(space, 40);
    SetTexSpaceKind(space, 2);
    Message(GetTexMapReal(block, 3, 1):0:1, ' ', GetTexMapReal(block, 3, 2):0:1, ' ', GetTexMapReal(block, 3, 4):0:3); {=> 25.4 50.8 1.571}
    Message(GetTexMapReal(block, 3, 3):0:1, ' ', GetTexMapReal(block, 3, 5):0:1, ' ', GetTexMapInt(block, 3, 1)); {=> 3.0 40.0 2}

    SetTexMapReal(block, 3, 2, 127);
    SetTexMapReal(block, 3, 4, Pi);
    SetTexMapInt(block, 3, 1, 1);
    GetTexSpace2DOffset(space, x, y);
    Message(x:0:1, ' ', y:0:1, ' ', GetTexSpace2DRot(space):0:1, ' ', GetTexSpaceKind(space)); {=> 1.0 5.0 180.0 1}
    Message(GetTexSpace2DScale(space):0:1, ' ', GetTexSpace2DRadius(space):0:1); {=> 3.0 40.0}

    SetTexSpaceOrientU(space, 0, 1, 0);
    SetTexSpaceOrientV(space, 0, 0, 2);
    SetTexSpaceOrientW(space, 3, 0, 0);
    SetTexSpaceOrigin(space, 7, 8, 9);
    GetTexSpaceOrientU(space, x, y, z); Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> 0.0 1.0 0.0}
    GetTexSpaceOrientV(space, x, y, z); Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> 0.0 0.0 2.0}
    GetTexSpaceOrientW(space, x, y, z); Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> 3.0 0.0 0.0}
    GetTexSpaceOrigin(space, x, y, z); Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> 7.0 8.0 9.0}
    Message(GetTexMapReal(block, 3, 8):0:1, ' ', GetTexMapReal(block, 3, 17):0:1); {=> 3.0 9.0}
    SetTexSpaceStartCap(space, FALSE);
    Message(GetTexSpaceStartCap(space), ' ', GetTexSpaceEndCap(space)); {=> FALSE TRUE}
    SetTexSpaceEndCap(space, FALSE);
    Message(GetTexSpaceEndCap(space)); {=> FALSE}

    { The top starts from the whole's mapping, and then goes its own way. }
    SetTexMapBool(block, 3, 2, TRUE);
    SetTexMapBoolN(block, 4, 0, 7, FALSE);
    SetTexMapIntN(block, 4, 0, 1, 3);
    SetTexMapRealN(block, 4, 0, 3, 0.5);
    Message(GetTexMapBoolN(block, 4, 0, 2), ' ', GetTexMapBoolN(block, 4, 0, 7), ' ', GetTexMapBoolN(block, 3, 0, 7)); {=> TRUE FALSE TRUE}
    Message(GetTexMapIntN(block, 4, 0, 1), ' ', GetTexMapRealN(block, 4, 0, 3):0:1, ' ', GetTexMapRealN(block, 3, 0, 3):0:1); {=> 3 0.5 3.0}

    SetDefaultTexMapN(block, 4, 0);
    Message(GetTexMapReal(block, 4, 3):0:1, ' ', GetTexMapReal(block, 3, 3):0:1); {=> 1.0 3.0}
    SetDefaultTexMap(block);
    Message(GetTexSpace2DScale(space):0:1); {=> 1.0}
    SetTexSpaceKind(space, 2);
    SetDefaultTextureSpace(block, space, 1);
    Message(GetTexSpaceKind(space)); {=> 0}
    SetTexSpace2DScale(space, 0); {warning: greater than zero}
    DeleteTextureSpace(block, 1);
    Message(GetTextureSpace(block, 0) = NIL); {=> TRUE}
END;
Run(Mappings);
