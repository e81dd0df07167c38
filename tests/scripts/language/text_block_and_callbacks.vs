{args: -o out.svg}
PROCEDURE Main;
VAR caption : STRING; seen : INTEGER;
  PROCEDURE Walk(depth : INTEGER; PROCEDURE Visit(h : HANDLE));
    PROCEDURE Both(h : HANDLE); BEGIN seen := seen + 10 * depth; Visit(h); END;
  BEGIN IF depth < 2 THEN Walk(depth + 1, Both) ELSE ForEachObject(Visit, T=TEXT); END;
  PROCEDURE Tally(VAR h : HANDLE); BEGIN seen := seen + 1; END;
  PROCEDURE Plain(h : HANDLE); BEGIN Tally(h); END;
BEGIN
  TextFace([Bold, Italic]); caption := 'second';
  BeginText;
  'first <line>'
  EndText;
  BeginText; caption EndText;
  Message(GetText(LNewObj), GetTextStyle(LNewObj, 0)); {=> second3}
  Walk(0, Plain); Message(seen); {=> 22}
  ForEachObject(SetDSelect, ALL); Message(Count(SEL=TRUE)); {=> 0}
END;
Run(Main);
{file out.svg: first &lt;line&gt;}
