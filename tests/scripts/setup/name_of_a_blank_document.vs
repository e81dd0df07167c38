{ A document that came from no file is untitled. }
PROCEDURE Test;
BEGIN
  Message(GetFName, ' ', GetFPathName); {=> Untitled 1 Untitled 1}
END;
Run(Test);
