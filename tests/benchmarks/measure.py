"""Runs one process and says what it cost."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Measurement:
    output: str
    wall_seconds: float
    processor_seconds: float
    peak_megabytes: float


def measure(command: Sequence[str | Path]) -> Measurement:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            errors.seek(0)
            sys.exit(f"{command[0]} ended with status {process.returncode}:\n{errors.read()}")
        output.seek(0)
        return Measurement(output.read(), elapsed, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
