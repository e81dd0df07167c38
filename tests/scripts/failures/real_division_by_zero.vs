{exit: 3}
Message(1 / RealDialog('', '0')); {error: division by zero}
