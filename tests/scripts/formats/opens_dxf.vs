{ A DXF in centimetres and Windows-1252 gives layers, symbols and records, and what is left out is named. }
{args: --open $DIR/office.dxf -o out.dxf}
{stderr: cadc has nothing like a RAY}
{stderr: the layer `Old` is hidden}
{file out.dxf: AcDbPoint}
PROCEDURE OpensDxf;
VAR
    h : HANDLE;
    x, y : REAL;
    red, green, blue : LONGINT;
BEGIN
    Message(NumLayers, ' ', GetLName(ActLayer), ' ', 1m:0:0); {=> 2 Walls 100}
    h := FActLayer;
    GetPenFore(h, red, green, blue);
    { Three sides and a half circle: 1000 + 100 pi. }
    Message(HPerim(h):0:1, ' ', GetLW(h), ' ', red, ' ', blue); {=> 1314.2 20 65535 0}
    h := NextObj(h);
    GetSymLoc(h, x, y);
    Message(GetSymName(h), ' ', x:0:0, ' ', y:0:0, ' ', GetSymRot(h):0:0); {=> Door 50 20 90}
    Message(GetRField(h, 'Door Attributes', 'MARK'), ', ', GetText(NextObj(h))); {=> Tür Ø8, Tür Ø8}
    HCenter(FInSymDef(GetObject('Door')), x, y);
    Message(Abs(x):0:0, ' ', Abs(y):0:0); {=> 0 0}
END;
Run(OpensDxf);
