{ 20 m at 1:1 fits on no paper. At 1:20 it is 1000 mm, and the line keeps its weight. }
{args: -o out.svg}
{stderr: reduced 20 times}
{file out.svg: width="1010mm" height="510mm"}
{file out.svg: stroke-width="0.254"}
PROCEDURE Huge;
BEGIN
    PenSize(10);
    Rect(0, 10m, 20m, 0);
END;
Run(Huge);
