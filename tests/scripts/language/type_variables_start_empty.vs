PROCEDURE Main;
TYPE
  Part = STRUCTURE qty : INTEGER; title : STRING; END;
VAR
  i : INTEGER; n : LONGINT; x : REAL; s : STRING; b : BOOLEAN; h : HANDLE; v : VECTOR;
  p : Part;
  handles : ARRAY[1..3] OF HANDLE;
  PROCEDURE Fresh;
  VAR tally : LONGINT; note : STRING;
  BEGIN
    tally := tally + 5; note := Concat(note, 'x');
    Message(tally, note);
  END;
BEGIN
  Message(i, ' ', n, ' ', x, ' [', s, '] ', b, ' ', h = NIL, ' ', v.z);
  Message(p.qty, ' [', p.title, '] ', handles[3] <> NIL);
  Fresh; Fresh;
END;
Run(Main);

{=> 0 0 0 [] FALSE TRUE 0}
{=> 0 [] FALSE}
{=> 5x}
{=> 5x}
