{exit: 1}
{$INCLUDE Library\absent.px} {error: cannot find `Library\absent.px`}
