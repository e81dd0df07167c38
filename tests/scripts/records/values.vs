{ Each object has its own values, and the format holds the defaults. }
PROCEDURE Test;
VAR a, b, rec : HANDLE; given : ARRAY[1..2] OF STRING; offered : DYNARRAY[] OF STRING; total : INTEGER;

BEGIN
  NewField('Part', 'Maker', 'Acme', 4, 0);
  Rect(0, 1, 1, 0); a := LNewObj; SetRecord(a, 'Part');
  SetRField(GetObject('Part'), 'Part', 'Maker', 'Cole');
  Locus(0, 0); b := LNewObj;
  SetRField(b, 'Part', 'Maker', 'x'); {warning: has no record `Part`}
  SetRecord(b, 'part');
  NewField('Part', 'Cost', '2.5', 5, 2);
  Field(b, 'Part', 'cost', '7'); {warning: deprecated}
  Message(GetRField(a, 'Part', 'Maker'), GetRField(a, 'Part', 'Cost')); {=> Acme2.50}
  Message(GetRField(b, 'Part', 'Maker'), GetRField(b, 'Part', 'Cost')); {=> Cole7.00}
  SetRField(b, 'Part', 'Cost', 'dear'); {warning: cannot hold `dear`}
  SetRecord(b, 'Part'); Message(GetRField(b, 'Part', 'Cost')); {=> 7.00}
  Record(b, 'Part'); Message(GetRField(b, 'Part', 'Cost')); {=> 2.50}
  rec := GetRecord(a, 1);
  Message(GetName(rec), GetTypeN(rec), rec = GetRecord(a, 1), GetRecord(a, 2) = NIL); {=> Part48TRUETRUE}
  Message(NumFields(rec), GetFldName(rec, 2), GetFldType(rec, 2), GetFldFlag(rec, 2)); {=> 2Cost52}
  given[1] := 'oak'; given[2] := 'ash';
  NewField('Part', 'Wood', 'oak', 17, 0);
  PopupSetChoices('Part', 'Wood', given); PopupGetChoices('Part', 'Wood', total, offered);
  Message(total, offered[2]); {=> 2ash}
  DelRecord(a, 'Part');
  Message(NumRecords(a), NumRecords(b), '[', GetRField(a, 'Part', 'Maker'), ']'); {=> 01[]}
  DelObject(GetObject('Part'));
  Message(NumRecords(b)); {=> 0}
  NewField('None', 'Maker', '', 4, 0); {warning: the name `None` is in use}
END;
Run(Test);
