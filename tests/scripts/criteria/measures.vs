{ Measures of several objects: sums, outermost bounds and mean centres. The old routines add or take the last. }
{$VER 31}
PROCEDURE Test;
BEGIN
  Rect(0, 10, 20, 0);
  Rect(30, 45, 70, 15);
  MoveTo(0, 0);
  LineTo(30, 30);
  ArcByCenter(0, 0, 10, 30, 90);
  Message(Area(T=RECT):0:0, ' ', AreaN(T=RECT):0:0, ' ', CriteriaArea(T=RECT):0:0, ' ', Area(T=OVAL):0:0); {=> 1400 1400 1400 0}
  Message(Perim(T=RECT):0:0, ' ', PerimN(T=RECT):0:0, ' ', Width(T=RECT):0:0, ' ', Height(T=RECT):0:0); {=> 200 200 60 40}
  Message(Length(T=LINE):0:3, ' ', LengthN(T=ARC):0:3, ' ', Angle(T=LINE):0:0, ' ', Angle(T=ARC):0:0); {=> 42.426 15.708 45 90}
  Message(LeftBoundN(T=RECT):0:0, ' ', BotBoundN(T=RECT):0:0, ' ', RightBoundN(T=RECT):0:0, ' ', TopBoundN(T=RECT):0:0); {=> 0 0 70 45}
  Message(LeftBound(T=RECT):0:0, ' ', BotBound(T=RECT):0:0, ' ', RightBound(T=RECT):0:0, ' ', TopBound(T=RECT):0:0); {=> 30 15 90 55}
  Message(XCenterN(T=RECT):0:1, ' ', YCenterN(T=RECT):0:1, ' ', XCenter(T=RECT):0:1, ' ', YCenter(T=RECT):0:1); {=> 30.0 17.5 60.0 35.0}
END;
Run(Test);
