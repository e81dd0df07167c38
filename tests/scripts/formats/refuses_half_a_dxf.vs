{ Part of a drawing is never taken for the whole. }
{args: --open $DIR/cut_short.dxf}
{exit: 2}
{stderr: the file ends too soon}
PROCEDURE NeverRuns;
BEGIN
    Message(1);
END;
Run(NeverRuns);
