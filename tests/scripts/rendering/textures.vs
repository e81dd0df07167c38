{ A texture's shaders and settings reach the material file. 51 and 204 of 255 are 0.2 and 0.8. }
{args: -o out.obj}
{file out.obj: usemtl Green_glass}
{file out.mtl: Kd 0.2000 0.8000 0.0000}
{file out.mtl: d 0.2500}
{file out.mtl: Ns 250.0}
{file out.mtl: Kd 1.0000 0.0000 0.0000}
{file out.mtl: d 0.9000}
{$VER 16}
PROCEDURE Textures;
VAR
    glass, varnish, shader : HANDLE;
BEGIN
    Message(IsRW); {=> TRUE}
    glass := CreateTexture;
    SetName(glass, 'Green glass');
    Message(GetTypeN(glass), ' ', GetShaderRecord(glass, 1) = NIL); {=> 97 TRUE}
    shader := CreateShaderRecord(glass, 1, 40);
    Message(GetShaderRecord(glass, 1) = shader, ' ', GetFldName(shader, 2)); {=> TRUE Prototype}
    SetRField(glass, 'NNAMaxon Plain Color', 'Color', '51');
    SetRField(glass, 'NNAMaxon Plain Color', 'Color G', '204');
    SetRField(glass, 'NNAMaxon Plain Color', 'Color B', '0');
    shader := CreateShaderRecord(glass, 3, 10);
    SetRField(glass, 'NNAMaxon Plain Transparency', GetFldName(shader, 4), '0.25');
    SetTextureShininess(glass, 50);
    SetTextureSize(glass, 24);
    Message(GetTextureTransp(glass), ' ', GetTextureShininess(glass), ' ', GetTextureSize(glass):0:1); {=> 75 50 24.0}

    BeginXtrd(0, 10);
    Rect(0, 0, 10, 10);
    EndXtrd;
    Message(IsTextureableObject(LNewObj), ' ', IsTextureableObject(ActLayer)); {=> TRUE FALSE}
    SetTextureRef(LNewObj, Name2Index('Green glass'), 0);
    Message(Index2Name(GetTextureRef(LNewObj, 3, FALSE))); {=> Green glass}
    SetTextureRef(LNewObj, Name2Index('None'), 0); {warning: is not the index of a texture}

    { With no colour shader, the fill shows. }
    varnish := CreateTexture;
    SetTextureTransp(varnish, 10);
    BeginXtrd(0, 10);
    Rect(20, 0, 30, 10);
    EndXtrd;
    SetFillBack(LNewObj, 65535, 0, 0);
    SetTextureRefN(LNewObj, Name2Index(GetName(varnish)), 3, 0);
    SetTextureSize(varnish, 0); {warning: greater than zero}
END;
Run(Textures);
