{ An image is sized on paper, grows with its sub-rows, and moves instead of being made twice. }
{args: --units in -o out.svg}
{file out.svg: >Acme<}
PROCEDURE Test;
VAR
  sheet, image : HANDLE;
  {$INCLUDE parts.px}

  PROCEDURE Box;
  VAR
    left, top, right, bottom : REAL;
  BEGIN
    GetBBox(image, left, top, right, bottom);
    Message(left:0:0, ' ', top:0:0, ' ', right:0:0, ' ', bottom:0:0);
  END;

BEGIN
  SetScale(72);
  sheet := Schedule;
  Message(GetWSImage(sheet) = NIL); {=> TRUE}
  image := CreateWSImage(sheet, 100, 0);
  Box; {=> 100 0 420 -80}
  Message(GetTypeN(image), GetWSFromImage(image) = sheet, GetWSImage(sheet) = image, Count(T=SPRDSHEET)); {=> 56TRUETRUE1}
  SetWSImgShowDBHeader(image, TRUE, FALSE);
  SetWSImageScaleF(image, 0.5, TRUE);
  Message(CreateWSImage(sheet, 0, -10) = image, GetWSImgShowDBHeader(image), GetWSImageScaleF(image):0:1); {=> TRUETRUE0.5}
  HMove(image, 5, 0);
  Box; {=> 5 -10 165 -58}
  Message(AreWorksheetGridLinesVisible(sheet)); {=> TRUE}
  SetWorksheetGridLinesVisibility(sheet, FALSE);
  Message(AreWorksheetGridLinesVisible(sheet)); {=> FALSE}
END;
Run(Test);
