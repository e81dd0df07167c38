PROCEDURE Main;
VAR offset : INTEGER;
  FUNCTION Squared(n : INTEGER) : INTEGER;
  BEGIN Squared := n * n; END;
  FUNCTION Shifted(n : INTEGER) : INTEGER;
  BEGIN Shifted := n + offset; END;
  PROCEDURE Announce(total : INTEGER);
  BEGIN Message('total ', total); END;
  PROCEDURE Accumulate(FUNCTION Term(n : INTEGER) : INTEGER; PROCEDURE Report(total : INTEGER));
  VAR i, acc : INTEGER;
  BEGIN
    acc := 0;
    FOR i := 1 TO 4 DO acc := acc + Term(i);
    Report(acc);
  END;
BEGIN
  offset := 100;
  Accumulate(Squared, Announce); Accumulate(Shifted, Announce);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> total 30}
{=> total 410}
