{ Grayed layers and classes lose their fills and colours, in symbols too; hidden ones are left out. }
{args: -o out.svg}
{file out.svg: stroke="#aaaaaa" stroke-width="0.508"}
{file out.svg: stroke="#aaaaaa" stroke-width="0.762"}
PROCEDURE Test;
BEGIN
  BeginSym('Post'); PenSize(20); Rect(0, 0, 1, 1); EndSym;
  Layer('Gray'); Symbol('Post', 0, 0, 0); GrayLayer; Message(GetLVis(ActLayer)); {=> 2}
  Layer('Gone'); Rect(0, 0, 1, 1); HideLayer; Message(GetLVis(ActLayer)); {=> -1}
  Layer('Back'); HideLayer; ShowLayer; Message(GetLVis(ActLayer)); {=> 0}
  NameClass('Faint'); PenSize(30); Rect(0, 0, 1, 1);
  HideClass('Faint'); Message(GetCVis('Faint')); {=> -1}
  ShowClass('Faint'); Message(GetCVis('Faint')); {=> 0}
  GrayClass('Faint'); Message(GetCVis('Faint')); {=> 2}
  Message(GetLayerOptions, ' ', GetClassOptions, ' ', Count(V = TRUE)); {=> 5 5 2}
  SetLayerOptions(1); Message(GetLayerOptions, ' ', Count(V = TRUE)); {=> 1 1}
  SetLayerOptions(3); SetClassOptions(1); Message(GetClassOptions, ' ', Count(V = TRUE)); {=> 1 1}
  SetClassOptions(7); {warning: from 1 to 6}
  SetClassOptions(5);
END;
Run(Test);
