{ At 1:10 an arrow of one inch and 45 degrees is still 25.4 mm long and 50.8 mm wide, inside a margin of 5. }
{$VER 31}
{args: -o out.svg}
{file out.svg: L5 5L30.4 30.4L5 55.8Z}
PROCEDURE Test;
BEGIN
  SetScale(10); MoveTo(0, 0); LineTo(100, 0); SetObjArrow(LNewObj, 0, 1, 45, FALSE, TRUE);
END;
Run(Test);
