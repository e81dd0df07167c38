PROCEDURE Main;
VAR
  i : INTEGER; n : LONGINT; x : REAL; s, t : STRING; ok : BOOLEAN;
BEGIN
  i := 7; n := 70000; x := 7.0;
  Message(i < n, ' ', i <= x, ' ', i > x, ' ', n >= 70000, ' ', i = x, ' ', i <> x);
  s := 'beam'; t := 'bean';
  Message(s < t, ' ', s > 'bea', ' ', s <= 'beam', ' ', s >= t, ' ', s = 'beam', ' ', s <> 'beam ');
  s := '10'; t := '9';
  ok := s < t;
  Message(ok, ' ', ok = TRUE, ' ', ok <> (i > 0));
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> TRUE TRUE FALSE TRUE TRUE FALSE}
{=> TRUE TRUE TRUE FALSE TRUE TRUE}
{=> TRUE TRUE FALSE}
