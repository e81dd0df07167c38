procedure MixedCase;
Var
  Shelf_Count, _spare9 : Integer;
  FUNCTION twice(n : INTEGER) : integer;
  begin TWICE := N * 2; End;
bEgIn
  SHELF_COUNT := 4; _Spare9 := Twice(shelf_count);
  MESSAGE(Shelf_count, ' ', _SPARE9, ' ', true);
eNd;
RUN(mixedcase);

{ Free Pascal prints the same for a translation. }
{=> 4 8 TRUE}
