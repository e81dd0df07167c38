{ At 1:10 an arrow of one inch and 45 degrees reaches 254 mm back and to each side. }
{args: -o out.svg}
{file out.svg: -15.4 -25.4}
{file out.svg: -15.4 25.4}
PROCEDURE Test;
BEGIN
  SetScale(10); MoveTo(0, 0); LineTo(100, 0); SetObjArrow(LNewObj, 0, 1, 45, FALSE, TRUE);
END;
Run(Test);
