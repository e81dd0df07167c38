{exit: 3} {args: --timeout 0.2} {stderr: longer than its --timeout}
Message('kept'); {=> kept}
WHILE TRUE DO;
