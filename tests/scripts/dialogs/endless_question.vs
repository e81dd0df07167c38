{ A loop that waits for another answer ends when nobody gives one. }
{exit: 3}
WHILE YNDialog('Another?') DO SysBeep; {error: 1000 times with nobody to answer}
