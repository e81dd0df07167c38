{exit: 1}
Message(‘pasted’); {error: typographic quote}
Message("double"); {error: double quote}
Message(1 ? 2); {error: has no meaning here}
Message(1e999); {error: too large}
{$ENDIF} {error: has no `$IF`}
{$IF 1 +} {$ENDIF} {error: cannot work out}
{$INCLUD x} {warning: not a directive}
Message(3yards); {warning: not a unit mark}
