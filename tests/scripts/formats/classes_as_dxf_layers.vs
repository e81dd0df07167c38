{ A name that DXF forbids is changed, with a warning. }
{args: --dxf-layers classes -o out.dxf}
{stderr: DXF cannot hold the name `Steel/Beams`}
{file out.dxf: Steel_Beams}
PROCEDURE ClassesAsLayers;
BEGIN
    NameClass('Steel/Beams');
    Rect(0, 10, 10, 0);
END;
Run(ClassesAsLayers);
