{ An object has its own attributes or those of its class, one attribute at a time. }
PROCEDURE Test;
VAR
  h : HANDLE;
  r, g, b : LONGINT;
  pen, fill : INTEGER;
  penFollows, fillFollows : BOOLEAN;
BEGIN
  NameClass('Steel');
  SetClPenFore('Steel', 1, 11, 65535);
  SetClPenBack('Steel', 2, 12, 65535);
  SetClFillFore('Steel', 3, 13, 65535);
  SetClFillBack('Steel', 4, 14, 65535);
  GetClPenFore('Steel', r, g, b); Message(r, ' ', g, ' ', b); {=> 1 11 65535}
  GetClPenBack('Steel', r, g, b); Message(r, ' ', g, ' ', b); {=> 2 12 65535}
  GetClFillFore('Steel', r, g, b); Message(r, ' ', g, ' ', b); {=> 3 13 65535}
  GetClFillBack('Steel', r, g, b); Message(r, ' ', g, ' ', b); {=> 4 14 65535}
  SetClLW('Steel', 35); SetClLSN('Steel', 5); SetClFPat('Steel', 24); SetClOpacity('Steel', 80);
  Message(GetClLW('Steel'), ' ', GetClLSN('Steel'), ' ', GetClFPat('Steel'), ' ', GetClOpacity('Steel')); {=> 35 5 24 80}
  SetCLOpacityN('Steel', 70, 90); GetClOpacityN('Steel', fill, pen); Message(fill, ' ', pen); {=> 70 90}
  SetClLW('Tin', 1); {warning: there is no class named `Tin`}

  Rect(0, 0, 1, 1); h := LNewObj;
  SetPenFore(h, 1, 11, 65535);
  SetPenBack(h, 2, 12, 65535);
  SetFillFore(h, 3, 13, 65535);
  SetFillBack(h, 4, 14, 65535);
  GetPenFore(h, r, g, b); Message(r, ' ', g, ' ', b); {=> 1 11 65535}
  GetPenBack(h, r, g, b); Message(r, ' ', g, ' ', b); {=> 2 12 65535}
  GetFillFore(h, r, g, b); Message(r, ' ', g, ' ', b); {=> 3 13 65535}
  GetFillBack(h, r, g, b); Message(r, ' ', g, ' ', b); {=> 4 14 65535}
  SetLW(h, 3); SetLSN(h, 0); SetFPat(h, 2); SetOpacity(h, 40); GetOpacity(h, fill);
  Message(GetLW(h), ' ', GetLSN(h), ' ', GetFPat(h), ' ', fill); {=> 3 0 2 40}
  Message(SetOpacityN(h, 10, 20), ' ', GetOpacityN(h, pen, fill)); {=> TRUE TRUE}
  Message(pen, ' ', fill); {=> 10 20}

  SetPenColorByClass(h); SetLSByClass(h); SetLWByClass(h);
  Message(IsPenColorByClass(h), ' ', IsFillColorByClass(h), ' ', IsLSByClass(h), ' ', IsFPatByClass(h), ' ', IsLWByClass(h), ' ', IsMarkerByClass(h)); {=> TRUE FALSE TRUE FALSE TRUE FALSE}
  SetFillColorByClass(h); SetFPatByClass(h); SetMarkerByClass(h);
  Message(IsPenColorByClass(h), ' ', IsFillColorByClass(h), ' ', IsLSByClass(h), ' ', IsFPatByClass(h), ' ', IsLWByClass(h), ' ', IsMarkerByClass(h)); {=> TRUE TRUE TRUE TRUE TRUE TRUE}
  Message(GetLW(h), ' ', GetLSN(h), ' ', GetFPat(h)); {=> 35 5 24}
  SetOpacityByClass(h); GetOpacityByClass(h, fillFollows); GetOpacity(h, fill);
  Message(fillFollows, ' ', fill); {=> TRUE 70}
  SetOpacityByClassN(h, TRUE, FALSE); GetOpacityByClassN(h, penFollows, fillFollows);
  Message(penFollows, ' ', fillFollows); {=> TRUE FALSE}

  { Setting one colour of a pair keeps the other as the class had it. }
  SetClPenBack('Steel', 7, 8, 9); SetPenFore(h, 0, 0, 0); SetClPenBack('Steel', 0, 0, 0);
  GetPenBack(h, r, g, b); Message(r, ' ', g, ' ', b); {=> 7 8 9}

  SetClUseGraphic('Steel', TRUE); Oval(0, 0, 1, 1);
  Message(GetClUseGraphic('Steel'), ' ', GetClUseGraphic('None'), ' ', GetLW(LNewObj)); {=> TRUE FALSE 35}
END;
Run(Test);
