{ Selected objects change places with the others, never with each other. }
PROCEDURE Test;

PROCEDURE ShowTypes(h : HANDLE);
VAR seen : STRING;
BEGIN
  seen := 'types';
  WHILE h <> NIL DO BEGIN
    seen := Concat(seen, ' ', GetTypeN(h));
    h := NextObj(h);
  END;
  Message(seen);
END;

BEGIN
  LineTo(1, 1); Rect(0, 1, 1, 0); Oval(0, 1, 2, 0); Locus(0, 0);
  DSelectAll; SetSelect(FActLayer); SetSelect(NextObj(FActLayer));
  Forward; ShowTypes(FActLayer); {=> types 4 2 3 17}
  MoveFront; Forward; ShowTypes(FActLayer); {=> types 4 17 2 3}
  Backward; ShowTypes(FActLayer); {=> types 4 2 3 17}
  MoveBack; Backward; ShowTypes(FActLayer); {=> types 2 3 4 17}
  HMoveForward(FActLayer, FALSE); ShowTypes(FActLayer); {=> types 3 2 4 17}
  HMoveBackward(LActLayer, TRUE); ShowTypes(FActLayer); {=> types 17 3 2 4}
  Group; ShowTypes(FActLayer); {=> types 17 11 4}
  Ungroup; ShowTypes(FActLayer); {=> types 17 3 2 4}
  Message(NumSObj(ActLayer)); {=> 2}
  SelectAll; Group; HUngroup(LNewObj); ShowTypes(FActLayer); {=> types 17 3 2 4}
  HUngroup(FActLayer); {warning: not a group}
END;
Run(Test);
