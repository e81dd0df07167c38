{ A script cannot turn the sandbox's error off. }
{exit: 3}
PROCEDURE Main;
BEGIN
  UseDefaultFileErrorHandling(FALSE);
  Rewrite('..\escaped.txt'); {error: --allow-dir}
END;
Run(Main);
