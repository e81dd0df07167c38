PROCEDURE Main;
VAR
  calls, zero : INTEGER;
  ok : BOOLEAN;
  FUNCTION Noted(answer : BOOLEAN) : BOOLEAN;
  BEGIN calls := calls + 1; Noted := answer; END;
BEGIN
  calls := 0; ok := Noted(FALSE) AND Noted(TRUE); Message(ok, ' ', calls);
  calls := 0; ok := Noted(FALSE) & Noted(TRUE); Message(ok, ' ', calls);
  calls := 0; ok := Noted(TRUE) & Noted(TRUE); Message(ok, ' ', calls);
  calls := 0; ok := Noted(TRUE) OR Noted(FALSE); Message(ok, ' ', calls);
  calls := 0; ok := Noted(TRUE) | Noted(FALSE); Message(ok, ' ', calls);
  calls := 0; ok := Noted(FALSE) | Noted(FALSE); Message(ok, ' ', calls);
  zero := 0;
  IF (zero <> 0) & (10 DIV zero > 1) THEN Message('divided') ELSE Message('guarded');
END;
Run(Main);

{=> FALSE 2}
{=> FALSE 1}
{=> TRUE 2}
{=> TRUE 2}
{=> TRUE 1}
{=> FALSE 2}
{=> guarded}
