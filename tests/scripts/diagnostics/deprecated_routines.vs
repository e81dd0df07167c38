{$VER 13}
PROCEDURE Main;
BEGIN
  Message(Area(ALL)); {=> 0}
  Message(BotBound(ALL) = BotBound(ALL)); {=> TRUE} {warning: deprecated since version 17}
END;
Run(Main);
