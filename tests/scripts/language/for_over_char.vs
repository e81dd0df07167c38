PROCEDURE Main;
VAR
  c : CHAR;
  s : STRING;
BEGIN
  s := ''; FOR c := 'p' TO 'u' DO s := Concat(s, c); Message(s);
  s := ''; FOR c := '4' DOWNTO '0' DO s := Concat(s, c); Message(s);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> pqrstu}
{=> 43210}
