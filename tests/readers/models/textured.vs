{ A block of 100 with an image on it but for a red top, and a pane of blue glass before its right half. }
PROCEDURE Textured;
VAR
    texture, shader : HANDLE;
BEGIN
    texture := CreateTexture;
    SetName(texture, 'Chequer');
    SetTexBitFeatureSize(CreateTextureBitmapN(CreateShaderRecord(texture, 1, 41)), 100 / 25.4);
    texture := CreateTexture;
    SetName(texture, 'Glass');
    SetTextureTransp(texture, 50);

    FillBack(65535, 0, 0);
    BeginXtrd(0, 100); Rect(0, 0, 100, 100); EndXtrd;
    SetTextureRefN(LNewObj, Name2Index('Chequer'), 3, 0);
    SetTextureRefN(LNewObj, 0, 4, 0);
    FillBack(0, 0, 65535);
    BeginXtrd(0, 100); Rect(50, -20, 100, -10); EndXtrd;
    SetTextureRefN(LNewObj, Name2Index('Glass'), 3, 0);
END;
Run(Textured);
