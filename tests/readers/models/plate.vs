{ A plate of 100 by 60 by 10 with a round hole, and a rectangle that is no part of the model. }
PROCEDURE Plate;
VAR
    blank, drilled : HANDLE;
BEGIN
    Rect(500, 500, 600, 600);
    FillBack(13107, 26214, 52428);
    BeginXtrd(0, 10); Rect(0, 0, 100, 60); EndXtrd;
    blank := LNewObj;
    BeginXtrd(-1, 11); Oval(20, 20, 40, 40); EndXtrd;
    IF SubtractSolid(blank, LNewObj, drilled) = 0 THEN SetName(drilled, Concat('<script>&"=1+1', Chr(10), 'v 9 9 9 \P'));
END;
Run(Plate);
