{ --select replaces the selection of the opened drawing. }
{args: --open $DIR/three_shapes.px --select "(T=OVAL)"}
PROCEDURE Test;
BEGIN
  Message(NumSObj(ActLayer), ' ', HWidth(FSActLayer):0:0); {=> 2 20}
END;
Run(Test);
