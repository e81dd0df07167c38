{ The layers of a story rise and fall with it. }
{args: --units cm}
PROCEDURE Test;
VAR
  lower, upper, floor : HANDLE;
  base, height : REAL;
BEGIN
  Message(CreateStory('Upper', 'U'), ' ', CreateStory('Lower', 'L'), ' ', CreateStory('Other', 'U'), ' ', GetNumStories); {=> TRUE TRUE FALSE 2}
  lower := GetObject('Lower'); upper := GetObject('Upper');
  Message(SetStoryElevation(upper, 3000), ' ', GetStoryElevationN(upper)); {=> TRUE 300}
  Message(GetStoryAbove(lower) = upper, ' ', GetStoryBelow(lower) = NIL, ' ', GetStoryAbove(NIL) = upper, ' ', GetStoryBelow(NIL) = lower); {=> TRUE TRUE TRUE TRUE}
  Message(SetStorySuffix(lower, 'U'), ' ', SetStorySuffix(lower, '0'), ' ', GetStorySuffix(lower)); {=> FALSE TRUE 0}

  floor := CreateLayer('Floor', 1);
  Message(SetLayerLevelType(floor, 'Finish'), ' ', AssociateLayerWithStory(floor, lower)); {=> FALSE FALSE}
  Message(CreateLayerLevelType('Finish'), ' ', SetLayerLevelType(floor, 'finish'), ' ', AssociateLayerWithStory(floor, lower)); {=> TRUE TRUE TRUE}
  Message(GetStoryOfLayer(floor) = lower, ' ', GetLayerForStory(lower, 'Finish') = floor, ' ', GetLayerLevelType(floor)); {=> TRUE TRUE Finish}
  Message(SetLevelElevation(lower, 'Finish', 50), ' ', SetStoryElevationN(lower, -20), ' ', GetStoryElevation(lower)); {=> TRUE TRUE -200}
  GetLayerElevationN(floor, base, height); Message(base); {=> -15}
  SetLayerElevationN(floor, -12, 0); Message(GetLevelElevationN(lower, 'Finish')); {=> 8}

  Message(AddStoryLevel(upper, 'Slab', -100, 'Deck'), ' ', AddStoryLevelN(upper, 'Sill', -10, ''), ' ', AddStoryLevelN(upper, 'Sill', 90, '')); {=> TRUE FALSE TRUE}
  GetLayerElevationN(GetLayerByName('Deck'), base, height); Message(base); {=> 290}
  Message(SetLevelElevationN(upper, 'Sill', 85), ' ', GetLevelElevation(upper, 'Sill')); {=> TRUE 850}
  Message(RemoveStoryLevel(upper, 'Slab', TRUE), ' ', GetLayerByName('Deck') = NIL, ' ', RemoveStoryLevel(upper, 'Slab', TRUE)); {=> TRUE TRUE FALSE}
  Message(GetNumLayerLevelTypes, ' ', SetLevelTypeName(1, 'Top'), ' ', GetLevelTypeName(1), ' ', GetLayerLevelType(floor)); {=> 3 TRUE Top Top}
END;
Run(Test);
