{ A post 20 high on a white floor of 100 by 100, in red sunlight that comes down at 45 degrees towards +Y. }
PROCEDURE Shadow;
VAR
    sun : HANDLE;
BEGIN
    BeginXtrd(-1, 0); Rect(0, 0, 100, 100); EndXtrd;
    BeginXtrd(0, 20); Rect(40, 40, 60, 60); EndXtrd;
    SetLayerAmbientInfo(ActLayer, TRUE, 20);
    sun := CreateLight(0, 0, 0, 0, TRUE, TRUE);
    SetLightDirection(sun, 0, 45);
    SetLightColorRGB(sun, 65535, 0, 0);
END;
Run(Shadow);
