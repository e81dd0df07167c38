{args: --units in}
PROCEDURE Main;
CONST kWall = 1'2"; kHalf = kWall / 2; kTitle = Concat('w', kHalf);
BEGIN
  Message(kWall, ' ', kHalf, ' ', kTitle, ' ', 254mm, ' ', -5 1/2", ' ', 2' 3/4", ' ', 1/2'); {=> 14 7 w7 10 -5.5 24.75 6}
END;
Run(Main);
