{ On paper: a frame of 100 by 50 mm with a line of 1.016 mm, and a square of 20 mm in its corner. }
PROCEDURE Scales;
BEGIN
    Layer('Plan');
    SetScale(50);
    PenSize(40);
    Rect(0, 2.5m, 5m, 0);
    Layer('Detail');
    SetScale(5);
    PenSize(0);
    FillBack(0, 0, 65535);
    Rect(0.05m, 0.15m, 0.15m, 0.05m);
END;
Run(Scales);
