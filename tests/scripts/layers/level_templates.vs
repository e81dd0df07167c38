{ A template adds a level, and its layer, to any story. }
{args: --units cm}
PROCEDURE Test;
VAR
  index : INTEGER;
  name, kind : STRING;
  scale, base, height : REAL;
BEGIN
  IF CreateLevelTemplate('Floor', 50, 'Finish', 100, 2400, index) THEN Message(index); {=> 1}
  IF CreateLevelTemplateN('', 1, 'Ceiling', 250, 0, index) THEN Message(index); {=> 2}
  IF CreateStoryLayerTemplate('Slab', 100, 'Slab', -200, 0, index) THEN Message(index); {=> 3}
  Message(CreateLevelTemplateN('', 1, 'Ceiling', 250, 0, index), ' ', GetNumLevelTemplates, ' ', GetNumStoryLayerTemplates); {=> FALSE 3 3}
  IF GetLevelTmpltInfoN(1, name, scale, kind, base, height) THEN Message(name, ' ', scale, ' ', kind, ' ', base, ' ', height); {=> Floor 50 Finish 10 240}
  IF GetLevelTemplateInfo(3, name, scale, kind, base, height) THEN Message(name, ' ', scale, ' ', kind, ' ', base, ' ', height); {=> Slab 100 Slab -200 0}
  Message(SetLevelTemplateName(1, 'Plan'), ' ', GetLevelTemplateName(1), ' ', SetDefStoryLayerName(3, 'Deck'), ' ', GetStoryLayerTemplateName(3)); {=> TRUE Plan TRUE Deck}
  Message(CreateStory('First', '1'), ' ', AddLevelFromTemplate(GetObject('First'), 1), ' ', GetLScale(GetLayerByName('Plan-1'))); {=> TRUE TRUE 50}
  Message(DeleteLevelTemplate(1), ' ', DeleteStoryLayerTemplate(1), ' ', DeleteLevelTemplate(2), ' ', GetLevelTemplateName(1)); {=> TRUE TRUE FALSE Deck}
END;
Run(Test);
