PROCEDURE Main;
VAR
  short : ARRAY[1..6] OF CHAR;
  roomy : ARRAY[1..40] OF CHAR;
  s : STRING;
BEGIN
  s := 'mortise and tenon';
  short := s; roomy := s;
  s := short; Message('[', s, '] ', short[2]);
  s := roomy; Message('[', s, '] ', Len(roomy));
  Message(Pos('and', roomy), ' ', Copy(roomy, 13, 5));
END;
Run(Main);

{=> [mortis] o}
{=> [mortise and tenon] 17}
{=> 9 tenon}
