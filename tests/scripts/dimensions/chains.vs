{ Only dimensions that follow each other in one line make a chain. }
PROCEDURE Test;
VAR
  first, chain : HANDLE;
BEGIN
  LinearDim(0, 0, 30, 5, 20, 0, 771, 771, 0);
  first := LNewObj;
  LinearDim(30, 5, 70, 0, 15, 0, 771, 771, 0);
  chain := CreateChainDimension(first, LNewObj);
  LinearDim(70, 0, 90, 0, 20, 0, 771, 771, 0);
  chain := CreateChainDimension(chain, LNewObj);
  Message(NumObj(ActLayer), ' ', GetDimText(NextObj(NextObj(FInGroup(chain))))); {=> 1 20}
  LinearDim(90, 0, 120, 0, 25, 0, 771, 771, 0);
  Message(CreateChainDimension(chain, LNewObj) = NIL); {=> TRUE}
END;
Run(Test);
