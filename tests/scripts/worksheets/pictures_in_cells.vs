{ The function Image shows an object in a cell, and the row makes room for it. }
{args: --units in -o out.svg}
PROCEDURE Test;
VAR
  sheet, image : HANDLE;
  a, b : INTEGER;
  scale, turn : REAL;

  FUNCTION Room : INTEGER;
  BEGIN
    GetWSRowHeight(sheet, 1, a);
    Room := a;
  END;

BEGIN
  Rect(0, 4, 2, 0);
  sheet := CreateWS('Legend', 1, 2);
  SetWSCellFormula(sheet, 1, 1, 1, 1, '=Image(T=RECT)');
  Message(IsWSImg(sheet, 1, 1), IsWSImg(sheet, 1, 2), ' ', Room); {=> TRUEFALSE 16}
  SetWSImgSizeType(sheet, 1, 1, 1, 1, 1);
  SetWSImgSize(sheet, 1, 1, 1, 1, 30, 50);
  SetWSImgMarginSize(sheet, 1, 1, 1, 1, 5);
  Message(Room, ' ', GetWSImgSizeType(sheet, 1, 1)); {=> 40 1}
  SetWSImgSizeType(sheet, 1, 1, 1, 1, 2);
  SetWSImgScale(sheet, 1, 1, 1, 1, 5);
  Message(Room); {=> 68}
  SetWSImgAngle(sheet, 1, 1, 1, 1, 90);
  Message(Room); {=> 39}
  SetWSImgUseLayScale(sheet, 1, 1, 1, 1, TRUE);
  Message(Room, ' ', GetWSImgUseLayScale(sheet, 1, 1)); {=> 154 TRUE}

  GetWSImgSize(sheet, 1, 1, a, b);
  GetWSImgScale(sheet, 1, 1, scale);
  GetWSImgAngle(sheet, 1, 1, turn);
  Message(a, ' ', b, ' ', scale:0:0, ' ', turn:0:0); {=> 30 50 5 90}
  SetWSImgType(sheet, 1, 1, 1, 1, 1);
  GetWSImgType(sheet, 1, 1, a);
  GetWSImgMarginSize(sheet, 1, 1, b);
  Message(a, b); {=> 15}

  { A picture of the worksheet itself stays empty. }
  image := CreateWSImage(sheet, 5, 0);
  SetWSCellFormula(sheet, 1, 2, 1, 2, '=Image(T=SPRDSHEET)');
END;
Run(Test);
