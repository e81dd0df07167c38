PROCEDURE Main;
VAR
  a, b : ARRAY[1..3] OF STRING;
  m, n : ARRAY[1..2, 1..2] OF LONGINT;
BEGIN
  a[1] := 'top'; a[2] := 'side'; a[3] := 'back';
  b := a; a[2] := 'door';
  Message(a[2], ' ', b[1], ' ', b[2], ' ', b[3]);
  m[1, 1] := 1; m[1, 2] := 2; m[2, 1] := 3; m[2, 2] := 4;
  n := m; m[2, 1] := 0;
  Message(n[1, 1], n[1, 2], n[2, 1], n[2, 2], m[2, 1]);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> door top side back}
{=> 12340}
