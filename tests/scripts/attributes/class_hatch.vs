{ A class can fill with a hatch, and with nothing else by that routine. }
PROCEDURE Test;
VAR
  name : STRING;
BEGIN
  name := 'Brick'; BeginVectorFillN(name, TRUE, FALSE, 0); AddVectorFillLayer(0, 0, 1, 1, 0.2, -0.2, 1, 1, 255); EndVectorFill;
  Message(GetClVectorFill('None', name), ' ', SetClVectorFill('None', 'Dimension'), ' ', SetClVectorFill('None', 'Brick')); {=> FALSE FALSE TRUE}
  IF GetClVectorFill('None', name) THEN Message(name, ' ', Index2Name(-GetClFPat('None'))); {=> Brick Brick}
END;
Run(Test);
