{ A viewport can give a class or a layer another look. }
{args: -o out.svg}
{file out.svg: stroke="#0000ff" stroke-width="1.016"}
PROCEDURE Test;
VAR
  plan, view : HANDLE;
  r, g, b : LONGINT;
  ok : BOOLEAN;
BEGIN
  plan := ActLayer; SetClUseGraphic('None', TRUE); Rect(0, 0, 100, 50);
  view := CreateVP(CreateLayer('Sheet', 2));
  ok := SetVPLayerVisibility(view, plan, 0); ok := SetVPClassVisibility(view, 'None', 0);
  SetVPClOvrdLnWeight(view, 'None', 1); {warning: not a viewport with that override}
  CreateVPClOvrd(view, 'None'); CreateVPClOvrd(view, 'Dimension'); CreateVPLrOvrd(view, plan);
  Message(GetVPClOvrdCount(view), ' ', GetVPClOvrdName(view, 1), ' ', GetVPLrOvrdCount(view), ' ', GetVPLrOvrdHandle(view, 0) = plan); {=> 2 Dimension 1 TRUE}
  SetVPClOvrdPenFore(view, 'None', 1, 11, 65535);
  SetVPClOvrdPenBack(view, 'None', 2, 12, 65535);
  SetVPClOvrdFillFore(view, 'None', 3, 13, 65535);
  SetVPClOvrdFillBack(view, 'None', 4, 14, 65535);
  GetVPClOvrdPenFore(view, 'None', r, g, b); Message(r, ' ', g, ' ', b); {=> 1 11 65535}
  GetVPClOvrdPenBack(view, 'None', r, g, b); Message(r, ' ', g, ' ', b); {=> 2 12 65535}
  GetVPClOvrdFillFore(view, 'None', r, g, b); Message(r, ' ', g, ' ', b); {=> 3 13 65535}
  GetVPClOvrdFillBack(view, 'None', r, g, b); Message(r, ' ', g, ' ', b); {=> 4 14 65535}
  SetVPLrOvrdPenFore(view, plan, 1, 11, 65535);
  SetVPLrOvrdPenBack(view, plan, 2, 12, 65535);
  SetVPLrOvrdFillFore(view, plan, 3, 13, 65535);
  SetVPLrOvrdFillBack(view, plan, 4, 14, 65535);
  GetVPLrOvrdPenFore(view, plan, r, g, b); Message(r, ' ', g, ' ', b); {=> 1 11 65535}
  GetVPLrOvrdPenBack(view, plan, r, g, b); Message(r, ' ', g, ' ', b); {=> 2 12 65535}
  GetVPLrOvrdFillFore(view, plan, r, g, b); Message(r, ' ', g, ' ', b); {=> 3 13 65535}
  GetVPLrOvrdFillBack(view, plan, r, g, b); Message(r, ' ', g, ' ', b); {=> 4 14 65535}
  SetVPClOvrdLnWeight(view, 'None', 40); Message(GetVPClOvrdLnWeight(view, 'None')); {=> 40}
  SetVPClOvrdLineStyle(view, 'None', 2); Message(GetVPClOvrdLineStyle(view, 'None')); {=> 2}
  SetVPClOvrdFillStyle(view, 'None', 0); Message(GetVPClOvrdFillStyle(view, 'None')); {=> 0}
  SetVPClOvrdPenOpty(view, 'None', 90); Message(GetVPClOvrdPenOpty(view, 'None')); {=> 90}
  SetVPClOvrdFillOpty(view, 'None', 80); Message(GetVPClOvrdFillOpty(view, 'None')); {=> 80}
  SetVPLrOvrdOpty(view, plan, 50); Message(GetVPLrOvrdOpty(view, plan)); {=> 50}
  RemoveVPClOvrd(view, 'Dimension'); RemoveVPLrOvrd(view, plan);
  Message(GetVPClOvrdCount(view), ' ', GetVPLrOvrdCount(view), ' ', GetClLW('None')); {=> 1 0 7}
END;
Run(Test);
