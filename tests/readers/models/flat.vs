{ No model at all. }
Rect(0, 0, 10, 10);
