{ The routines without an N give heights in millimetres, whatever the unit. }
{args: --units cm}
PROCEDURE Test;
VAR
  base, height : REAL;
BEGIN
  SetLayerElevation(ActLayer, 2500, 500); GetLayerElevationN(ActLayer, base, height); Message(base, ' ', height); {=> 250 50}
  SetLayerElevationN(ActLayer, 30, 4); GetZVals(base, height); Message(base, ' ', height); {=> 30 4}
  SetZVals(7, 8); GetLayerElevation(ActLayer, base, height); Message(base, ' ', height); {=> 70 80}
  Units(7); GetZVals(base, height); Message(base, ' ', height); {=> 70 80}
END;
Run(Test);
