{ A sweep turns about its profile's left edge or a locus, from Z towards X. }
{$VER 31}
PROCEDURE Test;
{$INCLUDE show.px}
BEGIN
  BeginSweep(0, 360, 90, 0); Rect(10, 3, 12, 0); EndSweep;
  ShowBox(LNewObj); {=> 8,0,-2 to 12,3,2}
  ShowSolid(LNewObj); {=> 34: 24 49.941}
  BeginSweep(0, 90, 10, 8); Locus(0, 0); Rect(10, 3, 12, 0); EndSweep;
  ShowBox(LNewObj); {=> 0,0,0 to 12,5,12}
END;
Run(Test);
