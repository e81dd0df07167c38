{ A building material fills and textures its objects, and a compound shares out their volume. }
{args: -o out.obj}
{file out.obj: usemtl Reinforced}
{file out.mtl: Kd 0.2000 0.2000 0.4000}
{file out.obj: usemtl Rust}
PROCEDURE Materials;
VAR
    concrete, steel, mix, spare, block, bar : HANDLE;
    r, g, b : LONGINT;
    name, names : STRING;

    PROCEDURE Note(material : HANDLE);
    BEGIN
        names := Concat(names, '/', GetName(material));
    END;

BEGIN
    concrete := CreateMaterial('Concrete', TRUE);
    steel := CreateMaterial('Steel', TRUE);
    spare := CreateMaterial('Spare', TRUE);
    mix := CreateMaterial('Reinforced', FALSE);
    Message(GetTypeN(mix), ' ', IsMaterialSimple(steel), ' ', IsMaterialSimple(mix)); {=> 19 TRUE FALSE}
    Message(CreateMaterial('steel', TRUE) = NIL); {=> TRUE} {warning: in use}

    SetMtlFillForeColor(concrete, 13107, 13107, 26214);
    SetMtlFillBackColor(concrete, 1, 2, 3);
    Message(SetMaterialFillStyle(concrete, 2), ' ', GetMaterialFillStyle(concrete)); {=> TRUE 2}
    GetMtlFillForeColor(concrete, r, g, b); Message(r, ' ', g, ' ', b); {=> 13107 13107 26214}
    GetMtlFillBackColor(concrete, r, g, b); Message(r, ' ', g, ' ', b); {=> 1 2 3}
    SetName(CreateTexture, 'Rust');
    Message(SetMaterialTexture(steel, Name2Index('Rust')), ' ', Index2Name(GetMaterialTexture(steel))); {=> TRUE Rust}

    Message(AddSubMtrlToMtrl(mix, 'Steel', 0.1, TRUE), ' ', AddSubMtrlToMtrl(mix, 'Steel', 0.1, TRUE)); {=> TRUE FALSE}
    Message(AddSubMtrlToMtrl(mix, 'Concrete', 0.5, FALSE), ' ', UpdateSubMtrlInMtrl(mix, 'Concrete', 0.9, TRUE)); {=> TRUE TRUE}
    Message(AddSubMtrlToMtrl(mix, 'Spare', 0, FALSE), ' ', RemoveSubMtrlFromMtl(mix, 'Spare')); {=> TRUE TRUE}
    Message(AddSubMtrlToMtrl(mix, 'Reinforced', 0.5, FALSE)); {=> FALSE} {warning: only a simple material}

    BeginXtrd(0, 10); Rect(0, 0, 20, 10); EndXtrd;
    block := LNewObj;
    Message(GetObjMaterialName(block, name), ' ', SetObjMaterialHandle(block, mix)); {=> FALSE TRUE}
    Message(GetObjMaterialName(block, name), ' ', GetObjMaterialHandle(block) = mix); {=> TRUE TRUE}
    Message(name, ' ', GetFPat(block)); {=> Reinforced 2}
    Message(GetMaterialVolume(block, 'Steel'):0:1, ' ', GetMaterialVolume(block, 'Spare'):0:1); {=> 200.0 0.0}
    Message(GetMaterialArea(block, 'Reinforced'):0:1); {=> 1000.0}

    BeginXtrd(0, 10); Rect(30, 0, 40, 10); EndXtrd;
    bar := LNewObj;
    SetClFPat('None', 5);
    Message(SetObjMaterialHandle(bar, steel), ' ', GetFPat(bar)); {=> TRUE 1}
    Message(SetMtlFillStyleByCls(steel, TRUE), ' ', IsMtrlFillStyleByCls(steel), ' ', GetFPat(bar)); {=> TRUE TRUE 5}

    ForEachMaterial(TRUE, Note);
    Message(names); {=> /Concrete/Steel/Reinforced}
    names := '';
    ForEachMaterial(FALSE, Note);
    Message(names); {=> /Concrete/Steel/Spare/Reinforced}
END;
Run(Materials);
