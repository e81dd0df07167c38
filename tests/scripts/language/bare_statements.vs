{args: -o out.svg -o out.dxf}
Rect(0, 10, 20, 0); Oval(0, 10, 20, 0); Arc(0, 10, 10, 0, #0, #90); ArcByCenter(0, 0, 7, 0, 360);
AlrtDialog(Concat('one', Chr(13), 'two')); {=> one} {=> two}
{stderr: drew 4 objects} {file out.dxf: ELLIPSE} {file out.dxf: CIRCLE} {file out.svg: A10 5 }
