{ Quantities are written and read in the notation of the document. }
PROCEDURE Test;
BEGIN
  Message(Num2StrF(1234.5678), ' ', Angle2Str(12.345), ' ', Area2Str(2500000), ' ', Volume2Str(1e9)); {=> 1234.568 12.35° 2.5 sq m 1 cu m}
  Message(Str2Angle('10d 30m'), ' ', Str2Area('2'), ' ', Str2Area('3 cm2'), ' ', Str2Volume('2 l')); {=> 10.5 2000000 300 2000000}
  Message(Str2Area('wide')); {warning: `wide` is not an area} {=> 0}
  PrimaryUnits(1, 3, 3, 3, 2, TRUE, TRUE);
  Message(Num2StrF(23.45), ' ', Angle2Str(-10.51), ' ', Area2Str(92903.04)); {=> 1'-11 1/2" -10°30'36" 1 sq ft}
  PrimaryUnits(9, 2, 2, 0, 0, TRUE, FALSE); SetPref(165, TRUE); SetPref(191, TRUE);
  Message(Num2StrF(1234.5), ' ', Angle2Str(9.5)); {=> 1,234.50m 10°}
  SetPref(164, FALSE); SetPrefInt(188, 2); SetPrefInt(121, 2); Message(Num2StrF(0.33), ' ', Angle2Str(90)); {=> .35m 100g}
END;
Run(Test);
