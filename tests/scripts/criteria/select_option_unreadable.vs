{ Bad criteria on the command line are wrong usage. }
{args: --select "(T=OVAL"}
{exit: 2}
{stderr: expected `)`, but the text ends at character 8}
Message('not reached');
