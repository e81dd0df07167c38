PROCEDURE Main;
VAR
  n : INTEGER; wide : LONGINT; x : REAL;
BEGIN
  n := 4821; wide := -1234567; x := 56.4371;
  WriteLn('[', n:2, '][', n:4, '][', n:8, '][', wide:10, ']');
  WriteLn('[', x:5:2, '][', x:9:1, '][', x:1:6, '][', -x:8:3, ']');
  x := 9.996;
  Write('[', x:1:2); Write(']'); WriteLn;
  Message('cost ', x:7:1);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> [4821][4821][    4821][  -1234567]}
{=> [56.44][     56.4][56.437100][ -56.437]}
{=> [10.00]}
{=> cost    10.0}
