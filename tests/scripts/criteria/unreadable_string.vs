{ Criteria built at run time fail with the place and the cause. }
{exit: 3}
PROCEDURE Test;
BEGIN
  Message(Count(Concat('(T=RECT) & ', '(Q=1)'))); {error: unknown search attribute `Q` at character 13}
END;
Run(Test);
