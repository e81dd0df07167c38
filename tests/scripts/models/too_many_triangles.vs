{ Symbols that double 40 times are refused at once, before any is placed. }
{args: -o out.stl}
{exit: 3}
{stderr: cannot write out.stl: the limit of 50 million triangles is passed}
PROCEDURE Doubling;
VAR
    level : INTEGER;
BEGIN
    BeginSym('0');
    BeginXtrd(0, 1); Rect(0, 0, 1, 1); EndXtrd;
    EndSym;
    FOR level := 1 TO 40 DO BEGIN
        BeginSym(Concat(level));
        Symbol(Concat(level - 1), 0, 0, 0);
        Symbol(Concat(level - 1), 2, 0, 0);
        EndSym;
    END;
    Symbol('40', 0, 0, 0);
END;
Run(Doubling);
