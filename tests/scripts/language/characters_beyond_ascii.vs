PROCEDURE Main;
VAR s : STRING; letters : DYNARRAY[] OF CHAR; größe : INTEGER;
BEGIN
  s := 'Maß für Öl'; größe := Len(s);
  Message(größe, ' ', Pos('für', s), ' ', Copy(s, 3, 4)); {=> 10 5 ß fü}
  letters := s; letters[3] := 'é'; UprString(letters); Message(letters, Len(letters)); {=> MAÉ FÜR ÖL10}
  Message(Chr(161), Ord('°'), UniChr(8364), Ord(UniChr(8364)), ' ', Ord('Ω'), ' ', Ord('あ')); {=> °161€219 189 12354}
  Message('[', s:3, '][', 'Öl':4, '][', TRUE:6, ']'); {=> [Maß][  Öl][  TRUE]}
  WHILE Len(s) < 1500 DO BEGIN s := Concat(s, s); IF Len(s) > 1000 THEN s := Concat(s, s, s); END;
  Message(Len(s)); { 2,047 bytes, since half an ü does not fit. } {=> 1575}
END;
Run(Main);
