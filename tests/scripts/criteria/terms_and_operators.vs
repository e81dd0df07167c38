{ Terms, lists, wildcards and operators, inline and in strings. A search covers every layer and enters groups. }
PROCEDURE Test;
VAR
  wanted : STRING;
BEGIN
  Layer('Ground');
  NameClass('Wood-Oak');
  Rect(0, 10, 10, 0);
  NameClass('Wood-Ash');
  BeginGroup;
    Rect(20, 10, 30, 0);
    Oval(40, 10, 60, 0);
  EndGroup;
  Layer('Attic');
  NameClass('Steel');
  NameObject('Bob''s hatch');
  Rect(0, 30, 10, 20);
  ArcByCenter(0, 0, 5, 0, 360);

  Message(Count(ALL), ' ', Count(T=RECT), ' ', Count(T=3), ' ', Count(T='Rect'), ' ', Count(T<>RECT)); {=> 6 3 3 3 3}
  Message(Count(C='wood-*'), ' ', Count(C='Wood-?a?'), ' ', Count(C<>'Wood*'), ' ', Count(C='Wood')); {=> 4 1 2 0}
  Message(Count((L='Attic') AND (T=RECT)), ' ', Count((T=OVAL) OR (C='Steel')), ' ', Count(NOT (L='Attic'))); {=> 1 3 4}
  Message(Count(T IN [OVAL, GROUP]), ' ', Count(ST=CIRCLE), ' ', Count(N='*'), ' ', Count(N='')); {=> 2 1 1 5}
  wanted := 'bob''s hatch';
  Message(Count(N=wanted), ' ', Count(Concat('T=OVAL | T=RECT & L=', '''Attic'''))); {=> 1 2}
  Message(ObjectType(L='Attic'), ' ', ObjectType(L='Cellar')); {=> 6 0}
END;
Run(Test);
