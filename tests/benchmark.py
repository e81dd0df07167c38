#!/usr/bin/env python3
"""Builds each program in tests/benchmarks with cadc, Free Pascal and gcc, checks its output, and compares times.

cadc runs with all its checks on, Free Pascal with its checks off. Needs `fpc` (Debian: fp-compiler) and `gcc`.
"""

import argparse
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / "tests" / "benchmarks"
COMPILERS = ("cadc", "fpc", "gcc")


def build(cadc: Path, program: Path, folder: Path) -> dict[str, Path]:
    built = {compiler: folder / f"{program.stem}-{compiler}" for compiler in COMPILERS}
    commands: list[list[str | Path]] = [
        [cadc, "build", program, "-o", built["cadc"]],
        ["fpc", "-O3", "-Cr-", "-Co-", "-Ct-", f"-FU{folder}", f"-o{built['fpc']}", program.with_suffix(".pas")],
        ["gcc", "-O2", program.with_suffix(".c"), "-o", built["gcc"], "-lm"],
    ]
    for command in commands:
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        if result.returncode != 0:
            sys.exit(f"{command[0]} failed on {program.stem}:\n{result.stdout}{result.stderr}")
    return built


def processor_seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds(executable: Path, expected: str) -> float:
    start = processor_seconds_of_children()
    output = subprocess.run([executable], capture_output=True, text=True, check=True).stdout
    elapsed = processor_seconds_of_children() - start
    if output != expected:
        sys.exit(f"{executable.name} printed {output!r}, not {expected!r}")
    return elapsed


def best_times(built: dict[str, Path], expected: str, repeats: int) -> dict[str, float]:
    """The compilers take turns, so that a slow spell of the machine hits all of them."""
    rounds = [{compiler: seconds(path, expected) for compiler, path in built.items()} for _ in range(repeats)]
    return {compiler: min(times[compiler] for times in rounds) for compiler in built}


def compare_programs(cadc: Path, only: str, repeats: int, folder: Path) -> None:
    programs = sorted(path for path in PROGRAMS.glob("*.vs") if only in path.stem)
    if not programs:
        return
    print("| Program | cadc | fpc -O3 | gcc -O2 | cadc / fpc | cadc / gcc |\n|---|---|---|---|---|---|")
    ratios: dict[str, list[float]] = {"fpc": [], "gcc": []}
    for program in programs:
        times = best_times(build(cadc, program, folder), program.with_suffix(".out").read_text(), repeats)
        for peer, all_ratios in ratios.items():
            all_ratios.append(times["cadc"] / times[peer])
        cells = [f"{times[compiler]:.3f} s" for compiler in COMPILERS] + [f"{r[-1]:.2f}" for r in ratios.values()]
        print(f"| {program.stem} | {' | '.join(cells)} |", flush=True)
    means = " | ".join(f"{statistics.geometric_mean(all_ratios):.2f}" for all_ratios in ratios.values())
    print(f"| geometric mean | | | | {means} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cadc", type=Path, help="the compiler to measure; by default a fresh release build")
    parser.add_argument("--only", default="", help="run the benchmarks whose names hold this text")
    parser.add_argument("--repeats", type=int, default=5, help="the best of this many runs counts")
    options = parser.parse_args()
    for tool in ("fpc", "gcc"):
        if shutil.which(tool) is None:
            sys.exit(f"{tool} is not installed; on Debian: apt install fp-compiler gcc")
    if options.cadc is None:
        subprocess.run(["cargo", "build", "--release", "--target-dir", "target"], cwd=ROOT, check=True)
    cadc = (options.cadc or ROOT / "target" / "release" / "cadc").resolve()
    with tempfile.TemporaryDirectory() as folder:
        compare_programs(cadc, options.only, options.repeats, Path(folder))


if __name__ == "__main__":
    main()
