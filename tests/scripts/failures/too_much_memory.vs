{exit: 3} {args: --max-memory 10M}
PROCEDURE Main;
VAR a : DYNARRAY[] OF REAL;
BEGIN
  ALLOCATE a[1..1000000]; Message('fits'); {=> fits}
  ALLOCATE a[-2147483648..2147483647]; {error: memory limit of 10 MB}
END;
Run(Main);
