PROCEDURE Main;
{$INCLUDE include_nested_outer.px}
BEGIN
  Message(Outer(5));
END;
Run(Main);

{=> 18}
