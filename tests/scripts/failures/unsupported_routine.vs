{exit: 3}
Message('before'); {=> before}
PythonExecute('pass'); {warning: is not supported} {error: --allow-unsupported}
