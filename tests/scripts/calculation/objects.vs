{ Points in, on and near objects. }
PROCEDURE Test;
VAR
  ring, circle : HANDLE;
  p, q : VECTOR;
  x, y : REAL;
  touching : BOOLEAN;
  finder : LONGINT;

  PROCEDURE Show(v : VECTOR);
  BEGIN
    Message(v.x:0:3, ' ', v.y:0:3);
  END;

BEGIN
  Rect(0, 40, 40, 0);
  ring := LNewObj;
  Rect(10, 30, 35, 10);
  ring := ClipSurfaceN(ring, LNewObj);
  DelObject(LNewObj);
  IF Centroid(ring, x, y) THEN Message(x:0:3, ' ', y:0:3); {=> 18.864 20.000}
  p := GetPtInPoly(ring);
  Message(PtInPoly(x, y, ring), ' ', PtInPoly(p.x, p.y, ring), ' ', PtInPoly(40, 5, ring)); {=> FALSE TRUE TRUE}

  ArcByCenter(70, 80, 10, 0, 360);
  circle := LNewObj;
  IF PointAlongPoly(circle, 2.5 * Pi, p, q) THEN Show(p); {=> 77.071 87.071}
  Show(q); {=> -0.707 0.707}
  Message(PointAlongPoly(circle, 63, p, q), ' ', PointAlongPolyN(circle, 63, 0.5, p, q)); {=> FALSE TRUE}
  ClosestPoints(ring, circle, p, q, touching);
  Show(p); {=> 40.000 40.000}
  Show(q); {=> 64.000 72.000}
  Message(touching); {=> FALSE}

  finder := FindObjAtPt_Create(NIL, 0, 0, 55, 80, 6);
  Message(FindObjAtPt_GetCount(finder), ' ', FindObjAtPt_GetObj(finder, 0) = circle); {=> 1 TRUE}
  FindObjAtPt_Delete(finder);
  Message(FindObjAtPt_GetCount(finder)); {=> 0} {warning: there is no finder}
  Message(FindObjAtPt_GetCount(FindObjAtPt_Create(NIL, 0, 0, 20, 20, 1))); {=> 0}
END;
Run(Test);
