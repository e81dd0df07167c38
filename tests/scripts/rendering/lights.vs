{ Lights keep their settings, move and turn like other objects, and are found inside groups and symbols. }
PROCEDURE Lights;
VAR
    lamp, group : HANDLE;
    kind, level, near, aside : INTEGER;
    r, g, b : LONGINT;
    isOn, shadows : BOOLEAN;
    x, y, z : REAL;
BEGIN
    Message(ContainsLight(ActLayer)); {=> FALSE}
    BeginGroup;
    lamp := CreateLight(100, 0, 300, 1, TRUE, FALSE);
    EndGroup;
    group := LNewObj;
    Message(GetTypeN(lamp), ' ', ContainsLight(group), ' ', ContainsLight(ActLayer)); {=> 81 TRUE TRUE}
    GetLightInfo(lamp, kind, level, isOn, shadows);
    GetLightColorRGB(lamp, r, g, b);
    Message(kind, ' ', level, ' ', isOn, ' ', shadows, ' ', r, ' ', g, ' ', b); {=> 1 75 TRUE FALSE 65535 65535 65535}

    { Only a spot takes a spread. }
    SetSpreadAngle(lamp, 70);
    GetSpreadAngle(lamp, x);
    SetLightInfo(lamp, 2, 120, FALSE, TRUE);
    SetSpreadAngle(lamp, 80);
    GetSpreadAngle(lamp, y);
    SetBeamAngle(lamp, 20);
    GetBeamAngle(lamp, z);
    Message(x = 70, ' ', y:0:1, ' ', z:0:1); {=> FALSE 80.0 20.0}
    SetLightColorRGB(lamp, 65535, 40000, 0);
    SetLightFalloff(lamp, 2, 3);
    GetLightInfo(lamp, kind, level, isOn, shadows);
    GetLightColorRGB(lamp, r, g, b);
    GetLightFalloff(lamp, near, aside);
    Message(kind, ' ', level, ' ', isOn, ' ', shadows, ' ', g, ' ', near, ' ', aside); {=> 2 120 FALSE TRUE 40000 2 3}

    SetLightLocation(lamp, 200, 50, 400);
    SetLightDirection(lamp, 30, 45);
    HRotate(group, 0, 0, 90);
    GetLightLocation(lamp, x, y, z);
    Message(x:0:1, ' ', y:0:1, ' ', z:0:1); {=> -50.0 200.0 400.0}
    GetLightDirection(lamp, x, y);
    Message(x:0:1, ' ', y:0:1); {=> 120.0 45.0}

    BeginSym('Lantern');
    lamp := CreateLight(0, 0, 0, 0, FALSE, FALSE);
    EndSym;
    Symbol('Lantern', 0, 0, 0);
    Message(ContainsLight(LNewObj)); {=> TRUE}

    SetLayerAmbientInfo(ActLayer, FALSE, 60);
    SetLayerAmbientColor(ActLayer, 1, 2, 50000);
    GetLayerAmbientInfo(ActLayer, isOn, level);
    GetLayerAmbientColor(ActLayer, r, g, b);
    Message(isOn, ' ', level, ' ', r, ' ', g, ' ', b); {=> FALSE 60 1 2 50000}

    lamp := CreateLight(0, 0, 0, 3, TRUE, TRUE); {warning: 3 is not a kind of light}
    SetBeamAngle(group, 10); {warning: not a light}
    SetLayerAmbientInfo(group, TRUE, 10); {warning: not a layer}
END;
Run(Lights);
