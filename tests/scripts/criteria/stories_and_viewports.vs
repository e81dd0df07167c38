{ A search by story, and INVIEWPORT, which enters annotations. }
PROCEDURE Test;
VAR
  h, viewport : HANDLE;
  ok : BOOLEAN;
BEGIN
  ok := CreateStory('Upstairs', 'U');
  ok := CreateLayerLevelType('Floor') & SetLayerLevelType(ActLayer, 'Floor');
  ok := AssociateLayerWithStory(ActLayer, GetObject('Upstairs'));
  Rect(0, 1, 1, 0);
  Oval(0, 1, 2, 0);
  h := LNewObj;
  viewport := CreateVP(CreateLayer('Sheet', 2));
  ok := AddVPAnnotationObject(viewport, h);
  Message(Count(STO='Up*'), Count(T=OVAL), Count(INVIEWPORT & (T=OVAL) & (L='Sheet'))); {=> 101}
END;
Run(Test);
