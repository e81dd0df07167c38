{ An answer of the wrong kind stops the script. }
{args: --answer 2.5}
{exit: 3}
Message(IntDialog('How many?', '2')); {error: the answer `2.5` to `How many?` is not a whole number}
