{ A shape of more than 50 million triangles is refused before any is made. }
{exit: 3}
BeginSweep(0, 360, 0.000001, 0);
Rect(1, 1, 2, 0);
EndSweep; {error: 50 million triangles}
