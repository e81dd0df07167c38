{ Searches by pen, fill, text, selection, visibility and place. }
PROCEDURE Test;
VAR
  h : HANDLE;
BEGIN
  NameObject('Room');
  Rect(0, 100, 100, 0);
  Rect(10, 20, 20, 10);
  h := LNewObj;
  SetLW(h, 20);
  SetFPat(h, 4);
  SetPenFore(h, 7);
  SetOpacity(h, 50);
  Rect(90, 20, 200, 10);
  SetPenFore(LNewObj, 7);
  TextSize(18);
  TextFont(GetFontID('Courier'));
  TextOrigin(300, 0);
  CreateText('note');
  Message(Count(LW=20), Count(LW>10), Count(FP=4), Count(PF=7), Count(OPA<100), Count(PP=2)); {=> 111214}
  Message(Count(FSZ=18), Count(FOT='cour*'), Count(LOC='Room')); {=> 111}

  DSelectObj(ALL);
  SelectObj(PF=7);
  DSelectObj(LW=20);
  Message(Count(SEL=TRUE), Count(SEL=FALSE), ' ', Selected(h)); {=> 13 FALSE}
  Hide(T=RECT);
  Show(LW=20);
  Message(Count(V=TRUE), Count(V=FALSE), Count(VSEL=TRUE)); {=> 220}

  DSelectObj(ALL);
  BeginGroup;
    Locus(1, 1);
    Locus(2, 2);
  EndGroup;
  Message(Count(SEL=TRUE), Count(VSEL=TRUE)); {=> 31}
END;
Run(Test);
