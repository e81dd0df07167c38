{ The rest of the drawing is written as if the object were not there. }
{args: -o out.svg}
{file out.svg: width="40mm" height="30mm"}
PROCEDURE Unplottable;
BEGIN
    Rect(0, 20, 30, 0);
    Rect(0, 1e200, 1e200, 0); {warning: its coordinates are too large}
END;
Run(Unplottable);
