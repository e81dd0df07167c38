{exit: 3}
Message(Ln(0)); {error: not positive}
