{exit: 3}
Message(Sqrt(-1)); {error: square root of a negative number}
