{ Answers are taken in order, with their units; then the defaults apply. }
{args: --answer 12 --answer :default --answer 1.5m --answer "30d 30'" --answer 1,2cm --answer 4 --answer 5 --answer 6}
{args: --answer 10,20,30 --answer :cancel --answer ::cancel --answer size=9,font=Courier}
PROCEDURE Main;
VAR x, y, z : REAL; font : STRING; style, spacing, across, down : INTEGER;
BEGIN
  Message(IntDialog('Count', '2')); {=> 12}
  Message(RealDialog('Ratio', '0.25')); {=> 0.25}
  Message(DistDialog('Span', '450')); {=> 1500}
  Message(AngDialog('Tilt', '15')); {=> 30.5}
  PtDialog('Corner', '0', '0', x, y); Message(x, ' ', y); {=> 1 20}
  PtDialog3D('Apex', '0', '0', '0', x, y, z); Message(x, y, z); {=> 456}
  AngDialog3D('Turn', '0', '0', '0', x, y, z); Message(x + y + z, ' ', DidCancel); {=> 60 FALSE}
  Message('[', StrDialog('Wood', 'pine'), ']'); {=> []}
  Message(DidCancel); {=> TRUE}
  Message(StrDialog('Wood', 'pine')); {=> :cancel}
  style := 1;
  FormatTextDialog(font, style, x, spacing, y, across, down, 0); Message(font, ' ', x, ' ', style); {=> Courier 9 1}
  Message(StrDialog('Wood', 'pine'), ' ', DistDialog('Gap', '1"')); {=> pine 25.4}
END;
Run(Main);
