{ A shader that cannot be drawn is refused by its number. }
{exit: 3}
PROCEDURE Bricks;
VAR
    shader : HANDLE;
BEGIN
    shader := CreateShaderRecord(CreateTexture, 1, 45); {error: shader 45 of family 1 is not supported}
END;
Run(Bricks);
