{ Alerts print. Questions take a button's label, unless a choice has been saved. }
{args: --answer no --answer later --answer :cancel}
PROCEDURE Main;
VAR key : ARRAY[1..3] OF STRING;
BEGIN
  key[1] := 'Shelf'; key[2] := 'Asked';
  AlertCritical('Too wide', 'Split it'); {=> Too wide}
  {=> Split it}
  AlertInform('Done', '', TRUE); {=> Done}
  AlertCriticalHLink('', '', 'Help', 'help.html', ''); {=> Help <help.html>}
  AlertInformHLink('', '', 'More', 'more.html', '', FALSE); {=> More <more.html>}
  AlertInformHLinkN('', '', 'Once', 'once.html', '', FALSE, key); {=> Once <once.html>}
  AlertInformDontShowAgain('Shown', '', FALSE, key); {=> Shown}
  Message(YNDialog('Go on?')); {=> FALSE}
  Message(AlertQuestion('Save?', '', 1, 'Save', 'Drop', 'Later', '')); {=> 2}
  Message(NonUndoableActionOK); {=> FALSE}
  AlertSetAlwaysDoVal('Shelf', 'Asked', 3);
  AlertInformDontShowAgain('Silenced', '', FALSE, key);
  Message(AlertQuestionDontShowAgain('Save?', '', 0, '', '', 'A', 'B', key)); {=> 3}
  AlertSetAlwaysDoVal('Shelf', 'Asked', -1);
  Message(AlertQuestionDontShowAgain('Save?', '', 0, '', '', 'A', 'B', key), ' ', YNDialog('Go on?')); {=> 0 TRUE}
END;
Run(Main);
