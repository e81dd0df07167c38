PROCEDURE Main;
  PROCEDURE Row(p, q : BOOLEAN);
  BEGIN
    Message(p AND q, ' ', p & q, ' ', p OR q, ' ', p | q, ' ', NOT p AND q, ' ', p OR q AND FALSE);
  END;
BEGIN
  Row(FALSE, FALSE); Row(FALSE, TRUE); Row(TRUE, FALSE); Row(TRUE, TRUE);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> FALSE FALSE FALSE FALSE FALSE FALSE}
{=> FALSE FALSE TRUE TRUE TRUE FALSE}
{=> FALSE FALSE TRUE TRUE FALSE TRUE}
{=> TRUE TRUE TRUE TRUE FALSE TRUE}
