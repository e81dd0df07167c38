{ A view of a flat drawing is empty, and says so. }
{args: --view iso -o out.svg -o out.png}
{stderr: the drawing has no 3D objects}
Rect(0, 0, 10, 10);
