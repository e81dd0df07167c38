{ What no file could hold is left out. The rest is written, lifted by its layer. }
{args: -o out.obj}
{file out.obj: o Kept}
{file out.obj: v 10 20 130}
SetLayerElevation(ActLayer, 100, 0);
BeginXtrd(0, 1E35); {warning: too far from the origin}
Rect(0, 0, 1E35, 1E35);
EndXtrd;
BeginXtrd(0, 30); Rect(0, 0, 10, 20); EndXtrd;
SetName(LNewObj, 'Kept');
