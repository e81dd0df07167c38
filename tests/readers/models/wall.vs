{ A wall of 4 m by 3 m along X, with an opening of 1 m by 1 m, and a texture for each part. }
PROCEDURE Faces;
VAR
    subject : HANDLE;

    PROCEDURE Cover(name : STRING; part : INTEGER);
    BEGIN
        SetName(CreateTexture, name);
        SetTextureRefN(subject, Name2Index(name), part, 0);
    END;

BEGIN
    BeginSym('Opening');
    Locus3D(-500, -75, 0);
    Locus3D(500, 75, 1000);
    EndSym;
    Wall(0, 0, 4000, 0);
    subject := LNewObj;
    AddSymToWall(subject, 2000, 1000, FALSE, FALSE, 'Opening');
    Cover('Rest', 3);
    Cover('Left', 7);
    Cover('Right', 8);
    Cover('Start', 9);
    Cover('Top', 11);
    Cover('Holes', 13);
END;
Run(Faces);
