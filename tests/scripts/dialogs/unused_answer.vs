{ An answer too many is reported. }
{args: --answer 3 --answer 4}
{stderr: the script did not ask for the answer `4`}
Message(IntDialog('How many?', '2')); {=> 3}
