{ UUIDs, tags and associations. }
PROCEDURE Test;
VAR a, b, c : HANDLE; uuid : STRING; given : ARRAY[1..3] OF STRING; tags : DYNARRAY[] OF STRING; kind, value : INTEGER;

BEGIN
  Rect(0, 1, 1, 0); a := LNewObj; uuid := GetObjectUuid(a);
  b := HDuplicate(a, 1, 0); c := HDuplicate(a, 2, 0);
  Message(Len(uuid), GetObjectUuid(a) = uuid, GetObjectUuid(b) = uuid, GetObjectByUuid(uuid) = a); {=> 36TRUEFALSETRUE}
  given[1] := 'oak'; given[2] := 'old';
  Message(SetObjectTags(ActLayer, given), GetObjectTags(ActLayer, tags), tags[2]); {=> TRUETRUEold}
  given[1] := 'dry';
  SetResourceTags(ActLayer, given); GetResourceTags(ActLayer, tags);
  Message(GetNumResourceTags(ActLayer), tags[3]); {=> 3dry}
  Message(AddAssociation(a, 4, b), AddAssociation(b, 4, a), AddAssociation(a, 4, c)); {=> TRUETRUETRUE}
  Message(RemoveAssociation(a, 4, c), RemoveAssociation(a, 4, c), GetNumAssociations(a)); {=> TRUEFALSE1}
  Message(GetAssociation(a, 0, kind, value) = b, kind); {=> TRUE4}
  DelObject(b);
  Message(FActLayer = c, LActLayer = c, GetObjectByUuid(uuid) = NIL); {=> TRUETRUETRUE}
END;
Run(Test);
