{ An opened document has the name of its file. }
{args: --open $DIR/one_line.px}
PROCEDURE Test;
BEGIN
  Message(GetFName, ' ', Pos('/setup/one_line.px', GetFPathName) > 0); {=> one_line.px TRUE}
END;
Run(Test);
