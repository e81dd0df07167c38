PROCEDURE Main;
VAR s : STRING; c : CHAR; few : ARRAY[0..3] OF CHAR;
BEGIN
  s := 'plank';
  Message('[', Copy(s, 4, 99), '][', Copy(s, 9, 1), '][', Copy(s, 2, -1), ']', Pos('', s)); {=> [nk][][]0}
  Insert(s, s, 99); Delete(s, 3, 6); Message(s); {=> plnk}
  s := s; s := Concat(s, '-', s); Message(s, ' ', 'it''s'); {=> plnk-plnk it's}
  c := ''; few := s; Message(Ord(c), '[', c, ']', few, few[0], few = 'plnk'); {=> 0[]plnkpTRUE}
  CASE Copy(s, 2, 1) OF 'a'..'k': Message('early'); 'l': Message('ell'); END; {=> ell}
  {warning: goes on past the end} {=> two lines} Message('two
lines');
END;
Run(Main);
