"""Times large drawings, look-ups and booleans. Times are by the clock, with compiling and writing included."""

import math
import struct
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from measure import Measurement, measure

HERE = Path(__file__).resolve().parent
SIZES = (100_000, 1_000_000)

Runner = Callable[[str, list[str | Path]], Measurement]


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(complaint)


def rectangles(run: Runner, folder: Path, _repeats: int) -> Iterator[str]:
    picture = folder / "rectangles.svg"
    for count in SIZES:
        result = run("rectangles.vs", ["--answer", str(count), "-o", picture])
        with picture.open() as lines:
            require(sum(line.count("<path") for line in lines) == count, "the SVG lacks rectangles")
        yield f"{count:,} rectangles to SVG | {result.wall_seconds:.2f} s, {result.peak_megabytes:.0f} MB"


def names(run: Runner, _folder: Path, _repeats: int) -> Iterator[str]:
    for count in SIZES:
        result = run("names.vs", ["--answer", str(count)])
        require(result.output == f"{count} TRUE\n", f"names.vs printed {result.output!r}")
        yield f"Create, name, find and delete one of {count:,} objects | {result.wall_seconds / count * 1e6:.2f} µs"


def triangles_and_volume(stl: Path) -> tuple[int, float]:
    facets = list(struct.iter_unpack("<12x9f2x", stl.read_bytes()[84:]))
    sextuple = sum(
        ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx)
        for ax, ay, az, bx, by, bz, cx, cy, cz in facets
    )
    return len(facets), sextuple / 6


def plate(run: Runner, folder: Path, repeats: int) -> Iterator[str]:
    model = folder / "plate.stl"
    ours = run("plate.vs", ["-o", model]).wall_seconds
    triangles, volume = triangles_and_volume(model)
    # A box has 12 triangles, and each hole adds four for each side and four more.
    sides = ((triangles - 12) // 400 - 4) // 4
    peer = [measure([sys.executable, HERE / "plate_peer.py", str(sides)]).output.split() for _ in range(repeats)]
    theirs = min(float(seconds) for seconds, _, _ in peer)
    agree = int(peer[0][1]) == triangles and math.isclose(float(peer[0][2]), volume, rel_tol=1e-5)
    require(agree, f"the plates differ: {triangles} triangles and volume {volume}, against {peer[0][1:]}")
    yield (
        f"A plate with 400 holes of {sides} sides, one call each, to STL | "
        f"{ours:.2f} s, {ours / theirs:.2f} times manifold3d's one batch ({theirs:.2f} s)"
    )


def measure_document(cadc: Path, only: str, repeats: int, folder: Path) -> None:
    def run(script: str, options: list[str | Path]) -> Measurement:
        results = (measure([cadc, "run", HERE / "scripts" / script, *options]) for _ in range(repeats))
        return min(results, key=lambda result: result.wall_seconds)

    chosen = [benchmark for benchmark in (rectangles, names, plate) if only in benchmark.__name__]
    if chosen:
        print("\n| Measure | Result |\n|---|---|")
    for benchmark in chosen:
        for row in benchmark(run, folder, repeats):
            print(f"| {row} |", flush=True)
