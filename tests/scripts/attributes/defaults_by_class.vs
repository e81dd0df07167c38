{ Defaults that are left to the class follow the active class. }
PROCEDURE Test;
VAR
  h : HANDLE;
  pen, fill : BOOLEAN;
BEGIN
  Message(FPenColorByClass, ' ', FFillColorByClass, ' ', FLSByClass, ' ', FFPatByClass, ' ', FLWByClass, ' ', FMarkerByClass); {=> FALSE FALSE FALSE FALSE FALSE FALSE}
  PenColorByClass; LSByClass; LWByClass;
  Message(FPenColorByClass, ' ', FFillColorByClass, ' ', FLSByClass, ' ', FFPatByClass, ' ', FLWByClass, ' ', FMarkerByClass); {=> TRUE FALSE TRUE FALSE TRUE FALSE}
  FillColorByClass; FPatByClass; MarkerByClass;
  Message(FFillColorByClass, ' ', FFPatByClass, ' ', FMarkerByClass); {=> TRUE TRUE TRUE}
  NameClass('Heavy'); SetClLW('Heavy', 50);
  Rect(0, 0, 1, 1); h := LNewObj;
  Message(FPenSize, ' ', GetLW(h), ' ', IsLWByClass(h)); {=> 50 50 TRUE}
  PenSize(9); Message(FLWByClass); {=> FALSE}
  OpacityByClass; GetDefOpacityByClsN(fill, pen); Message(fill, ' ', pen); {=> TRUE TRUE}
  OpacityByClassN(TRUE, FALSE); GetDefOpacityByClsN(fill, pen); Message(fill, ' ', pen); {=> TRUE FALSE}
  SetDefOpacityByClsN(TRUE, FALSE); GetDefOpacityByClsN(fill, pen); Message(fill, ' ', pen); {=> FALSE TRUE}
  SetDefaultOpacityByClass; GetDefOpacityByClsN(fill, pen); Message(fill, ' ', pen); {=> TRUE TRUE}
END;
Run(Test);
