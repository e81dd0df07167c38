{ Deleting a layer or a class by its handle leaves a document to draw in. }
PROCEDURE Test;
VAR first, h : HANDLE;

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
  first := ActLayer;
  DelObject(first); {warning: cannot do without `Design Layer-1`}
  DelObject(GetObject('None')); {warning: cannot do without `None`}
  NameClass('Steel'); Rect(0, 1, 1, 0); h := LNewObj;
  DelObject(GetObject('Steel'));
  Message(GetClass(h), ' ', ActiveClass); {=> None None}
  Layer('Upper'); NameObject('Lost'); BeginGroup; Locus(0, 0);
  DelObject(ActLayer);
  Oval(0, 1, 2, 0); EndGroup;
  Message(ActLayer = first, GetObject('Lost') = NIL); {=> TRUETRUE}
  ShowTypes(FActLayer); {=> types 3 4}
  DelObject(h);
  HMove(h, 1, 1); {warning: has been deleted}
END;
Run(Test);
