{ A drawing from a later cadc is refused before the script runs. }
{args: --open $DIR/version_2.json}
{exit: 2}
{stderr: it has format version 2}
PROCEDURE NeverRuns;
BEGIN
    Message(1);
END;
Run(NeverRuns);
