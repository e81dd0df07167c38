{ The options of ForEachObjectInLayer and ForEachObjectInList. }
PROCEDURE Test;
VAR seen : STRING; bunch : HANDLE;

FUNCTION Note(h : HANDLE) : BOOLEAN;
BEGIN
  seen := Concat(seen, ' ', GetTypeN(h));
END;

PROCEDURE Visit(objects, depth, layers : INTEGER);
BEGIN
  seen := 'seen';
  ForEachObjectInLayer(Note, objects, depth, layers);
  Message(seen);
END;

BEGIN
  LineTo(1, 1);
  Layer('Hidden'); Locus(0, 0); HideLayer;
  Layer('Top');
  Rect(0, 1, 1, 0); LckObjs; DSelectAll;
  Oval(0, 1, 2, 0); HideSelectedObjects; DSelectAll;
  BeginGroup; BeginXtrd(0, 1); Arc(0, 1, 1, 0, 0, 360); EndXtrd; EndGroup;
  bunch := LNewObj;
  Visit(0, 0, 0); {=> seen 3 4 11}
  Visit(1, 0, 0); {=> seen 3 11}
  Visit(2, 0, 0); {=> seen 11}
  Visit(4, 0, 0); {=> seen 4 11}
  Visit(5, 1, 0); {=> seen 11 24}
  Visit(5, 2, 0); {=> seen 11 24 6}
  Visit(1, 0, 1); {=> seen 2 17 3 11}
  SetLayerOptions(3);
  Visit(1, 0, 2); {=> seen 2 3 11}
  Visit(1, 0, 4); {=> seen 3 11}
  SetLayerOptions(4);
  Visit(1, 0, 4); {=> seen 2 3 11}
  Visit(1, 0, 3); {=> seen 3 11}
  SetLayerOptions(5);
  Visit(1, 0, 3); {=> seen 2 3 11}
  seen := 'list';
  ForEachObjectInList(Note, 0, 1, PrevObj(bunch));
  ForEachObjectInList(Note, 0, 0, NIL);
  Message(seen); {=> list 4 11 24}
END;
Run(Test);
