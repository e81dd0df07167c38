{ A part takes its own texture, else the whole's, which may be the class's. }
{args: -o out.obj}
{file out.obj: usemtl Oak}
{file out.obj: usemtl Felt}
{$VER 16}
PROCEDURE Parts;
VAR
    block, other : HANDLE;

    FUNCTION Made(name : STRING) : LONGINT;
    BEGIN
        SetName(CreateTexture, name);
        Made := Name2Index(name);
    END;

    PROCEDURE Show(a, b, c : LONGINT);
    BEGIN
        Message(Index2Name(a), ' ', Index2Name(b), ' ', Index2Name(c));
    END;

BEGIN
    NameClass('Timber');
    SetClTextureG('Timber', Made('Oak'));
    SetClTextureL('Timber', Made('Brick'));
    SetClTextureR('Timber', Made('Plaster'));
    SetClTextureC('Timber', Made('Block'));
    SetClTextureT('Timber', Made('Slate'));
    SetClTextureD('Timber', Made('Lead'));
    Show(GetClTextureG('Timber'), GetClTextureL('Timber'), GetClTextureR('Timber')); {=> Oak Brick Plaster}
    Show(GetClTextureC('Timber'), GetClTextureT('Timber'), GetClTextureD('Timber')); {=> Block Slate Lead}

    BeginXtrd(0, 10); Rect(20, 0, 30, 10); EndXtrd;
    other := LNewObj;
    Message(GetClUseTexture('Timber'), ' ', GetTextureRef(other, 0, TRUE)); {=> FALSE 0}
    SetClUseTexture('Timber', TRUE);
    BeginXtrd(0, 10); Rect(0, 0, 10, 10); EndXtrd;
    block := LNewObj;
    Message(GetClUseTexture('Timber'), ' ', GetTextureRef(block, 0, FALSE)); {=> TRUE -1}
    SetTextureRefN(block, Made('Felt'), 4, 0);
    Show(ResolveByClassTextureRef(block, 0), GetTextureRefN(block, 4, 0, TRUE), GetTextureRefN(block, 6, 0, TRUE)); {=> Oak Felt Oak}
    Message(GetNumTexLayers(block, 4), ' ', GetNumTexLayers(block, 6)); {=> 1 0}

    AddCustomTexPart(block, 100, 'Handle');
    SetTextureRefN(block, Made('Brass'), 100, 0);
    ApplyCustomTexPart(block, other, 100);
    Message(CustomTexPartExists(block, 100), ' ', Index2Name(GetTextureRef(other, 0, FALSE))); {=> TRUE Brass}
    RemoveCustomTexParts(block);
    Message(CustomTexPartExists(block, 100)); {=> FALSE}

    DelObject(GetObject('Brass'));
    Message(GetTextureRef(other, 0, FALSE)); {=> 0}
END;
Run(Parts);
