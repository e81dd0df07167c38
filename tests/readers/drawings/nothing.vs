{ Leaves the drawing as it was opened. }
PROCEDURE Nothing;
BEGIN
END;
Run(Nothing);
