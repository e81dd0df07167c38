{ Column operators sort the sub-rows, merge those that agree, and add up their numbers. }
{$VER 31}
PROCEDURE Test;
VAR
  sheet : HANDLE;
  a, b, c, d, e, f : INTEGER;
  {$INCLUDE parts.px}
BEGIN
  sheet := Schedule;
  AddWSColumnOperator(sheet, 2, 1, 0);
  AddWSColumnOperator(sheet, 2, 3, 0);
  List(sheet); {=> Acme 1 20 40 |birch 1 10 20 |Birch 1 30 60 |}
  SetWSColumnSortType(sheet, 2, 1, 1);
  MoveWSColumnOperator(sheet, 2, 3, 4, 0);
  List(sheet); {=> birch 1 10 20 |Birch 1 30 60 |Acme 1 20 40 |}
  Message(GetWSColumnSortType(sheet, 2, 1), GetWSColumnSortPrecedence(sheet, 2, 4), GetWSColumnSortPrecedence(sheet, 2, 3)); {=> 120}

  AddWSColumnOperator(sheet, 2, 1, 1);
  AddWSColumnOperator(sheet, 2, 3, 2);
  List(sheet); {=> Birch 2 40 --- |Acme 1 20 40 |}
  GetWSColumnOperators(sheet, 2, a, b, c, d, e, f);
  Message(a, ' ', b, ' ', c, ' ', d, ' ', e, ' ', f); {=> 1 -4 0 1 0 0}
  RemoveWSColumnOperator(sheet, 2, 1, 1);
  Message(HasWSColumnOperator(sheet, 2, 1, 1), HasWSColumnOperator(sheet, 2, 1, -1)); {=> FALSETRUE}
  RemoveAllWSColumnOperators(sheet, 2, -1);
  List(sheet); {=> Birch 1 30 60 |Acme 1 20 40 |birch 1 10 20 |}

  SetWSColumnOperators(sheet, 2, -3, 0, 0, 1, 0, 0);
  List(sheet); {=> Acme 1 20 40 |Birch 2 40 80 |}
  SetSprdSortSum(sheet, 2, 3, 0, 0, 2);
  GetSprdSortSum(sheet, 2, a, b, c, d);
  Message(a, b, c, d); {=> 3002}
  List(sheet); {=> --- 3 60 120 |}
  SetSprdSortSumColumns(sheet, 2, 1, 2, 3, 1, 3, 4);
  GetSprdSortSumColumns(sheet, 2, a, b, c, d, e, f);
  Message(a, b, c, d, e, f); {=> 123134}
END;
Run(Test);
