{ The loop has a twin without checks, which must not be chosen here. }
{exit: 3}
PROCEDURE Main;
VAR a : DYNARRAY[] OF LONGINT; i, n : LONGINT;
  PROCEDURE Fill; BEGIN FOR i := n DOWNTO 1 DO a[6 - i] := i; END; {error: index 0 is out of range}
BEGIN
  ALLOCATE a[1..5];
  n := 5; Fill; Message(a[1], a[5], i); {=> 511}
  n := IntDialog('', '6'); Fill;
END;
Run(Main);
