{ A degenerate shape gets a warning at its line, and the rest of the model is written. }
{args: -o out.obj}
{file out.obj: v 7 8 9}
{$VER 31}
PROCEDURE Test;
VAR h, made : HANDLE;
{$INCLUDE show.px}
BEGIN
  BeginXtrd(1, 1); {warning: its height is zero}
    Rect(0, 1, 1, 0);
  EndXtrd;
  Message(AddSolid(LNewObj, Brick(0, 0, 0, 7, 8, 9), made)); {=> 2}
  BeginXtrd(0, 1); EndXtrd; {warning: it has no profile}
  BeginXtrd(0, 1); ClosePoly; Poly(0, 0, 1, 1, 2, 2); EndXtrd; {warning: its profile has no area}
  BeginSweep(0, 360, 0, 0); Rect(0, 1, 1, 0); EndSweep; {warning: increment is zero}
  h := CreateSphere(0, 0, 0, 0); {warning: its radius is zero}
  Wall(5, 5, 5, 5); {warning: its length is zero}
  Message(SubtractSolid(Brick(1, 1, 1, 2, 2, 2), Brick(0, 0, 0, 3, 3, 3), made)); {=> 0} {warning: nothing is left of it}
END;
Run(Test);
