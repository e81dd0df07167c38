{ Menu commands change the selected text, and the view. }
PROCEDURE Test;
VAR h : HANDLE; x, y, z, dx, dy, dz : REAL;

BEGIN
  CreateText('west HALL'); h := LNewObj;
  DoMenuTextByName('Title Caps', 0); Message(GetText(h)); {=> West Hall}
  DoMenuTextByName('UPPER CASE', 0); Message(GetText(h)); {=> WEST HALL}
  DoMenuTextByName('lower case', 0); Message(GetText(h)); {=> west hall}
  DoMenuTextByName('Font Size', 11); DoMenuTextByName('Font Style', 3);
  DoMenuTextByName('Text Horizontal Alignment', 3); DoMenuTextByName('Text Vertical Alignment', 5);
  DoMenuTextByName('Text Spacing', 3);
  Message(GetTextSize(h, 0):0:1, ' ', GetTextStyle(h, 0), GetTextJust(h), GetTextVerticalAlign(h), GetTextSpace(h)); {=> 24.0 2354}
  DoMenuTextByName('Fit to Window', 0);
  DoMenuTextByName('Standard Views', 3); GetView(x, y, z, dx, dy, dz);
  Message(x:0:0, ' ', y:0:0, ' ', z:0:0, ' ', GetProjection(ActLayer)); {=> -90 0 0 0}
  DoMenuTextByName('Layer Options', 3); Message(GetLayerOptions); {=> 6}
END;
Run(Test);
