{ Searches by record and field, and Eval and EvalStr on one object. }
PROCEDURE Test;
VAR
  h : HANDLE;

  PROCEDURE Stock(maker, cost, code : STRING);
  BEGIN
    Rect(0, 10, 10, 0);
    h := LNewObj;
    SetRecord(h, 'Part');
    SetRField(h, 'Part', 'Maker', maker);
    SetRField(h, 'Part', 'Cost', cost);
    SetRField(h, 'Part', 'Code', code);
  END;

BEGIN
  NewField('Part', 'Maker', '', 4, 0);
  NewField('Part', 'Cost', '0', 5, 2);
  NewField('Part', 'Code', '', 4, 0);
  NewField('Part', 'Spare', 'FALSE', 2, 0);
  Locus(0, 0);
  Stock('Acme', '90', '8');
  Stock('Birch', '250', 'none');
  Stock('Acme Two', '12.5', '30');
  SetRField(h, 'Part', 'Spare', 'TRUE');

  Message(Count(R IN ['part']), Count(NOT (R IN ['Part'])), Count(R IN ['Other'])); {=> 310}
  Message(Count('Part'.'Cost' >= 90), Count('Part'.'Maker' = 'acme*'), Count('Part'.'Maker' <> 'Birch')); {=> 222}
  Message(Count('Part'.'Code' > 10), Count('Part'.'Spare' = TRUE), Count('Part'.'Missing' = 1)); {=> 110}
  Message(Eval(h, R IN ['Part']):0:0, Eval(h, T=OVAL):0:0, ' ', Eval(h, 'Part'.'Cost'):0:1); {=> 10 12.5}
  Message(EvalStr(h, 'Part'.'Maker'), '|', EvalStr(h, 'C'), '|', EvalStr(FActLayer, 'Part'.'Maker'), '|'); {=> Acme Two|None||}
END;
Run(Test);
