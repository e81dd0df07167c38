{ With layer colours on, objects take the colours of their layer. }
{args: -o out.svg}
{file out.svg: fill="#ffff00" stroke="#ff0000"}
{file out.svg: fill="#0000ff" stroke="#00ff00"}
{file out.svg: opacity="0.25"}
PROCEDURE Test;
BEGIN
  LPenFore(65535, 0, 0); LPenBack(0, 65535, 0); LFillFore(0, 0, 65535); LFillBack(65535, 65535, 0); SetPref(11, TRUE);
  Rect(0, 0, 1, 1); PenPatN(1); FillPat(2); Rect(2, 0, 3, 1);
  CopyMode(9); Message(GetLayerTransparency); {=> 50}
  CopyMode(8); Message(GetLayerTransparency); {=> 0}
  SetLayerTransparency(120); Message(HGetLayerTransp(ActLayer)); {=> 100}
  HSetLayerTransp(ActLayer, 75); Message(GetLayerTransparency); {=> 75}
END;
Run(Test);
