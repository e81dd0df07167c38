PROCEDURE Main;
VAR x : REAL;
BEGIN
  IF VerifyLibraryRoutine('VendorSpecial') THEN x := 1 + VendorSpecial(2) ELSE Message('absent'); {=> absent}
  IF VerifyLibraryRoutine('PythonExecute') THEN PythonExecute('pass') ELSE Message('no python'); {=> no python}
  IF VerifyLibraryRoutine('Sin') THEN Message('present'); {=> present}
END;
Run(Main);
