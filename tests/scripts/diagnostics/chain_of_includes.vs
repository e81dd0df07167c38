{exit: 1}
{$INCLUDE outer.px}
{stderr: inner.px:2:9} {stderr: included from} {stderr: outer.px:1:1} {stderr: chain_of_includes.vs:2:1}
