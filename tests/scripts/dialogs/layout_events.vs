{ The handler gets set-up, each answer, OK and set-down. It can refuse OK. Each dialog takes its own answers. }
{args: --answer 4=0 --answer :ok --answer 4=7 --answer :ok --answer :cancel --answer Finish=}
PROCEDURE Main;
VAR id, count : LONGINT;
  PROCEDURE Handler(VAR item : LONGINT; data : LONGINT);
  BEGIN
    CASE item OF
      SetupDialogC: Write('up ');
      SetdownDialogC: Write('down ');
      DialogTimerEventMessageC: BEGIN Write('tick '); DeregisterDialogFromTimerEvents(id); END;
      ResizeDialogC, DisplayDialogHelpC: Write('never ');
      LeftButtonC: item := 1;
      1: IF GetEditInteger(id, 4, count) & (count > 0) THEN Write('ok ') ELSE BEGIN Write('refused '); item := -1; END;
      OTHERWISE Write(item, ' ');
    END;
  END;
BEGIN
  id := CreateResizableLayout('Shelves', FALSE, 'OK', 'Cancel', TRUE, TRUE);
  Message(VerifyLayout(id)); {=> FALSE}
  CreateEditInteger(id, 4, 3, 10); CreatePushButton(id, LeftButtonC, 'Finish'); SetFirstLayoutItem(id, 4);
  Message(VerifyLayout(id)); {=> TRUE}
  RegisterDialogForTimerEvents(id, 100);
  Message(RunLayoutDialog(id, Handler), ' ', count); {=> up tick 4 refused 4 ok down 1 7}
  Message(RunLayoutDialogN(id, Handler, FALSE), ' ', DidCancel); {=> up 2 down 2 TRUE}
  Message(RunNamedDialog(id, Handler, 'Shelves')); {=> up down 1}
  Message(RunNamedDialogN(id, Handler, 'Shelves', FALSE)); {=> up ok down 1}
END;
Run(Main);
