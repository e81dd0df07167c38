{exit: 1}
{$INCLUDE include_cycle.vs} {error: includes itself}
