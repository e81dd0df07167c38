{ SortArray sorts the first elements, structures by a member, and keeps equal ones in order. }
PROCEDURE Main;
TYPE Part = STRUCTURE name : STRING; size : REAL; END;
VAR numbers : ARRAY[0..3] OF INTEGER; parts : DYNARRAY[] OF Part; grid : DYNARRAY[,] OF REAL; a, b, c, d : INTEGER;
BEGIN
  numbers[0] := 3; numbers[1] := -1; numbers[2] := 2; numbers[3] := -9;
  SortArray(numbers, 3, 0); Message(numbers[0], numbers[1], numbers[2], numbers[3]); {=> -123-9}
  ALLOCATE parts[1..3];
  parts[1].name := 'c'; parts[1].size := 2; parts[2].name := 'a'; parts[2].size := 2; parts[3].name := 'b'; parts[3].size := 1;
  SortArray(parts, 99, 2); Message(parts[1].name, parts[2].name, parts[3].name); {=> bca}
  SortArray(parts, 3, 1); Message(parts[1].name, parts[2].name, parts[3].name, parts[2].size); {=> abc1}
  GetArrayDimensions(numbers, a, b, c, d); Message(a, b, c, d); {=> 0300}
  GetArrayDimensions(grid, a, b, c, d); Message(a, b, c, d); {=> 0000}
  ALLOCATE grid[1..2, 3..4]; GetArrayDimensions(grid, a, b, c, d); Message(a, b, c, d); {=> 1234}
END;
Run(Main);
