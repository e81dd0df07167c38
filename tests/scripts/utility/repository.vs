{ The repository gives a value back, or else the default. }
Rpstr_SetValueBool('b', TRUE); Rpstr_SetValueInt('i', 4); Rpstr_SetValueReal('r', 0.5); Rpstr_SetValueStr('s', 'oak');
Message(Rpstr_GetValueBool('b', FALSE), Rpstr_GetValueInt('i', 0), Rpstr_GetValueReal('r', 0), Rpstr_GetValueStr('s', '')); {=> TRUE40.5oak}
Message(Rpstr_RemoveValue('i'), Rpstr_RemoveValue('i'), Rpstr_GetValueInt('i', 9)); {=> TRUEFALSE9}
Rpstr_RemoveValues; Message(Rpstr_GetValueStr('s', 'none')); {=> none}
