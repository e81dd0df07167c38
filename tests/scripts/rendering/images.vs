{ An image of 8 by 4 pixels, of which 4 make 2 inches, covers a square of 4 inches once across and twice up. }
{args: --answer $DIR/chequer.png -o out.obj}
{file out.obj: vt 1.000000 2.000000}
{file out.mtl: map_Kd -clamp on out-texture-1.png}
PROCEDURE Images;
VAR
    texture, shader, bitmap : HANDLE;
    x, y, u, v : INTEGER;
BEGIN
    texture := CreateTexture;
    Message(CreateTextureBitmapN(CreateShaderRecord(texture, 1, 40)) = NIL); {=> TRUE}
    shader := CreateShaderRecord(texture, 1, 41);
    bitmap := CreateTextureBitmapN(shader);
    GetTexBFeatureEnd(bitmap, x, y);
    Message(GetTypeN(bitmap), ' ', GetTextureBitmap(shader) = bitmap, ' ', x, ' ', y); {=> 93 TRUE 8 0}
    SetTextureBitmap(shader, NIL);
    Message(GetTextureBitmap(shader) = NIL); {=> TRUE}
    SetTextureBitmap(shader, bitmap);

    SetTexBFeatureStart(bitmap, 1, 3);
    SetTexBFeatureEnd(bitmap, 5, 3);
    SetTexBitFeatureSize(bitmap, 2);
    GetTexBFeatureStart(bitmap, x, y);
    GetTexBFeatureEnd(bitmap, u, v);
    Message(x, ' ', y, ' ', u, ' ', v, ' ', GetTexBitFeatureSize(bitmap):0:1); {=> 1 3 5 3 2.0}
    SetTexBitRepHoriz(bitmap, FALSE);
    Message(GetTexBitRepHoriz(bitmap), ' ', GetTexBitRepVert(bitmap)); {=> FALSE TRUE}
    SetTexBitRepVert(bitmap, FALSE);

    BeginXtrd(0, 1); Rect(0, 0, 4", 4"); EndXtrd;
    SetTextureRefN(LNewObj, Name2Index(GetName(texture)), 3, 0);
END;
Run(Images);
