{ An attribute that the document does not record is an error, even with nothing to search. }
{exit: 3}
PROCEDURE Test;
BEGIN
  Message(Count(OWN='me')); {error: the search attribute `OWN` is not supported}
END;
Run(Test);
