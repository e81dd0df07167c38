{ Text that means something else in one format or another. }
PROCEDURE Texts;
VAR
    y : REAL;
    long : STRING;
    i : INTEGER;

    PROCEDURE Say(words : STRING);
    BEGIN
        TextOrigin(0, y);
        CreateText(words);
        WriteLn(words);
        y := y - 10;
    END;

BEGIN
    Layer('</g><script>"&');
    Say('<script>alert("x")</script> &amp; ]]>');
    Say('=1+1');
    Say('a\Pb \\ \U+0041 {\C1;red}');
    Say('45%%d 100%%% %%u');
    Say('^J ^ x^');
    Say('(a) Tj \) ET');
    Say('EOF');
    Say('Größe Ø½ Жук 測試');
    FOR i := 1 TO 60 DO long := Concat(long, 'ä^\');
    Say(long);
END;
Run(Texts);
