{ An input that cannot be read is wrong usage. }
{args: --open missing.dxf}
{exit: 2}
{stderr: cannot open missing.dxf}
PROCEDURE NeverRuns;
BEGIN
    Message(1);
END;
Run(NeverRuns);
