#!/usr/bin/env python3
"""Exports drawings with cadc and reads them back with ezdxf, Poppler and an XML parser.

Needs: pip install ezdxf pillow; apt-get install poppler-utils.
"""

import argparse
import math
import re
import subprocess
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ezdxf.filemanagement import new as new_dxf
from ezdxf.filemanagement import readfile
from ezdxf.math import Vec2, Vec3, area
from ezdxf.path import from_hatch, make_path
from ezdxf.render import forms
from PIL import Image

SCRIPTS = Path(__file__).resolve().parent / "drawings"
FLOOR_PLAN = SCRIPTS.parents[2] / "examples" / "floor_plan.vs"
SVG = "{http://www.w3.org/2000/svg}"
CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
PIXELS_PER_MILLIMETRE = 10
MARGIN = 5


@dataclass
class Cadc:
    program: Path
    folder: Path

    def run(self, script: str | Path, *options: str) -> subprocess.CompletedProcess[str]:
        command = [str(self.program), "run", str(SCRIPTS / script), *options]
        result = subprocess.run(
            command, cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", check=False
        )
        assert result.returncode == 0, result.stderr
        return result

    def export(self, script: str | Path, name: str, *options: str) -> Path:
        self.run(script, "-o", name, *options)
        return self.folder / name


def near(got: Iterable[float], wanted: Iterable[float], tolerance: float = 1e-6) -> None:
    got, wanted = list(got), list(wanted)
    assert len(got) == len(wanted), f"{got} is not {wanted}"
    assert all(abs(a - b) <= tolerance for a, b in zip(got, wanted, strict=True)), f"{got} is not {wanted}"


def audited(path: Path) -> Any:
    drawing = readfile(path)
    auditor = drawing.audit()
    findings = [finding.message for finding in auditor.errors + auditor.fixes]
    assert not findings, findings
    return drawing


def on_layer(drawing: Any, layer: str) -> list[Any]:
    return [entity for entity in drawing.modelspace() if entity.dxf.layer == layer]


def through_blocks(entities: Iterable[Any]) -> Iterator[Any]:
    for entity in entities:
        if entity.dxftype() == "INSERT":
            for instance in entity.multi_insert():
                yield from through_blocks(instance.virtual_entities())
        else:
            yield entity


def points_of(entity: Any) -> list[Vec3]:
    return list(make_path(entity, segments=16).flattening(1e-3, segments=32))


def outline_measures(entities: Iterable[Any]) -> list[float]:
    """The length of all outlines, and the box around them."""
    lines = [[Vec2(p) for p in points_of(e)] for e in through_blocks(entities) if e.dxftype() in CURVES]
    length = sum(a.distance(b) for line in lines for a, b in pairwise(line))
    xs, ys = zip(*((p.x, p.y) for line in lines for p in line), strict=True)
    return [length, min(xs), min(ys), max(xs), max(ys)]


def loop_areas(hatch: Any) -> list[float]:
    return [area(loop.flattening(1e-4)) for loop in from_hatch(hatch)]


def poppler(*command: str | Path) -> str:
    """Poppler reports a damaged file on standard error, and carries on."""
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert not result.stderr, result.stderr
    return result.stdout


def page_size(pdf: Path) -> list[float]:
    found = re.search(r"Page size: +([\d.]+) x ([\d.]+)", poppler("pdfinfo", pdf))
    assert found
    return [float(points) * 25.4 / 72 for points in found.groups()]


def rendered(pdf: Path) -> Image.Image:
    poppler("pdftoppm", "-r", str(25.4 * PIXELS_PER_MILLIMETRE), "-singlefile", pdf, pdf)
    return Image.open(f"{pdf}.ppm")


def mean_colour(image: Image.Image, x: float, y: float, reach: float = 1) -> Sequence[float]:
    patch = image.convert("RGB").crop((x - reach, y - reach, x + reach, y + reach))
    colour = patch.resize((1, 1), Image.Resampling.BOX).getpixel((0, 0))
    assert isinstance(colour, tuple)
    return colour


def check_dxf_keeps_true_curves(cadc: Cadc) -> None:
    entities = on_layer(audited(cadc.export("shapes.vs", "a.dxf")), "Outlines")
    assert [e.dxftype() for e in entities] == ["LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "SPLINE"]
    line, arc, circle, ellipse, polyline, spline = entities
    near([*line.dxf.start, *line.dxf.end], [0, 0, 0, 30, 40, 0])
    near([*arc.dxf.center, arc.dxf.radius, arc.dxf.start_angle, arc.dxf.end_angle], [60, 20, 0, 15, 30, 150])
    near([*circle.dxf.center, circle.dxf.radius], [110, 20, 0, 20])
    near([*ellipse.dxf.center, ellipse.dxf.major_axis.magnitude, ellipse.dxf.ratio], [170, 20, 0, 30, 1 / 3])
    vertices = [number for vertex in polyline.get_points("xyb") for number in vertex]
    near(vertices, [210, 0, 0, 240, 0, math.tan(math.pi / 8), 250, 10, 0, 250, 40, 0])
    near(spline.construction_tool().point(0.5), [280, 40, 0])


def check_dxf_keeps_pens(cadc: Cadc) -> None:
    drawing = audited(cadc.export("shapes.vs", "a.dxf"))
    [line] = on_layer(drawing, "Pens")
    assert (line.dxf.color, line.dxf.lineweight) == (1, 50)
    dashes = drawing.linetypes.get(line.dxf.linetype).simplified_line_pattern()
    near([length * line.dxf.ltscale for length in dashes], [6.35, 3.175])


def check_dxf_fills_are_hatches(cadc: Cadc) -> None:
    hatches = [e for e in on_layer(audited(cadc.export("shapes.vs", "a.dxf")), "Fills") if e.dxftype() == "HATCH"]
    plate, rounded, _, ruled, _, dotted, gradient, translucent = hatches
    assert (plate.rgb, plate.dxf.solid_fill) == ((0, 128, 255), 1)
    near(loop_areas(plate), [2400, math.pi * 100], 0.2)
    near(loop_areas(rounded), [2400 - (4 - math.pi) * 15 * 10], 0.2)
    heights = sorted(start.y for start, _ in ruled.render_pattern_lines())
    near(heights, range(62, 100, 4), 0.01)  # ezdxf shifts the lines a little, on purpose
    assert not dotted.dxf.solid_fill and dotted.pattern.lines
    assert (gradient.gradient.color1, gradient.gradient.color2) == ((255, 255, 255), (0, 0, 0))
    near([translucent.transparency], [0.5], 0.01)


def check_dxf_symbols_are_blocks(cadc: Cadc) -> None:
    drawing = audited(cadc.export("shapes.vs", "a.dxf"))
    inserts = on_layer(drawing, "Symbols")
    assert [insert.dxf.name for insert in inserts] == ["Pair", "Flag"]
    assert [entity.dxftype() for entity in drawing.blocks["Pair"]] == ["INSERT", "INSERT"]
    ends = [number for line in through_blocks(inserts) for number in line.dxf.end.vec2]
    near(ends, [20, 110, 20, 120, 40, 130, 30, 130, 80, 110, 80, 120])


def check_dxf_dimensions_measure(cadc: Cadc) -> None:
    dimensions = on_layer(audited(cadc.export("shapes.vs", "a.dxf")), "Dimensions")
    near([dimension.get_measurement() for dimension in dimensions], [50, 50, 90, 30, 12])
    for dimension, figure in zip(dimensions, ["50", "50", "90", "30", "12"], strict=True):
        [label] = dimension.get_geometry_block().query("MTEXT")
        assert figure in label.plain_text(), label.plain_text()


def check_dxf_is_in_document_units(cadc: Cadc) -> None:
    for unit, code, width in [("mm", 4, 5000), ("m", 6, 5), ("in", 1, 5000 / 25.4)]:
        drawing = audited(cadc.export("scales.vs", "a.dxf", "--units", unit))
        assert drawing.header["$INSUNITS"] == code
        near(outline_measures(drawing.modelspace()), [3 * width, 0, 0, width, width / 2])


def check_text_stays_text(cadc: Cadc) -> None:
    wanted = cadc.run("texts.vs", "-o", "a.dxf", "-o", "a.svg", "-o", "a.pdf").stdout.splitlines()
    assert len(wanted) == 9
    assert [text.plain_text() for text in audited(cadc.folder / "a.dxf").modelspace()] == wanted
    svg = ElementTree.parse(cadc.folder / "a.svg").getroot()
    assert {element.tag for element in svg.iter()} == {f"{SVG}svg", f"{SVG}g", f"{SVG}text"}
    assert [text.text for text in svg.iter(f"{SVG}text")] == wanted
    assert svg[-1].get("data-layer") == '</g><script>"&'
    assert poppler("pdftotext", "-raw", cadc.folder / "a.pdf", "-").strip().splitlines() == wanted
    assert re.search(r"\+DejaVuSans .* yes yes yes", poppler("pdffonts", cadc.folder / "a.pdf"))
    cadc.run("nothing.vs", "--open", "a.dxf", "-o", "b.dxf")
    assert [text.plain_text() for text in audited(cadc.folder / "b.dxf").modelspace()] == wanted


def check_paper_is_at_layer_scale(cadc: Cadc) -> None:
    svg = ElementTree.parse(cadc.export("scales.vs", "a.svg")).getroot()
    assert [svg.get(name) for name in ("width", "height", "viewBox")] == ["110mm", "60mm", "0 0 110 60"]
    frame, square = svg.iter(f"{SVG}path")
    assert (frame.get("d"), frame.get("stroke-width")) == ("M5 5L105 5L105 55L5 55Z", "1.016")
    assert (square.get("d"), square.get("fill")) == ("M15 25L35 25L35 45L15 45Z", "#0000ff")
    pdf = cadc.export("scales.vs", "a.pdf")
    near(page_size(pdf), [110, 60], 0.01)
    image = rendered(pdf)
    near(mean_colour(image, 250, 350, 98), [0, 0, 255])
    ink = 1 - mean_colour(image, 700, 50, 20)[0] / 255
    near([ink * 40 / PIXELS_PER_MILLIMETRE], [1.016], 0.1)


def check_pictures_show_the_fills(cadc: Cadc) -> None:
    pdf = cadc.export("shapes.vs", "a.pdf")
    png = Image.open(cadc.export("shapes.vs", "a.png", "--image-size", "3000"))
    assert png.width == 3000
    # Both have equal margins all round, and the drawing starts at the origin.
    width = page_size(pdf)[0] - 2 * MARGIN
    for image, margin in [(rendered(pdf), MARGIN * PIXELS_PER_MILLIMETRE), (png, 0.03 * png.width)]:
        zoom = (image.width - 2 * margin) / width
        for x, reach, colour in [
            (10, 5, (0, 128, 255)),
            (30, 5, (255, 255, 255)),
            (100, 5, (255, 128, 0)),
            (160, 16, (239, 239, 239)),
            (205, 10, (128, 128, 128)),
            (240, 1, (191, 191, 191)),
            (260, 1, (64, 64, 64)),
            (290, 5, (128, 128, 128)),
        ]:
            near(mean_colour(image, margin + x * zoom, image.height - margin - 80 * zoom, reach * zoom), colour, 12)


def check_empty_and_huge_drawings(cadc: Cadc) -> None:
    assert len(audited(cadc.export("nothing.vs", "a.dxf")).modelspace()) == 0
    near(mean_colour(rendered(cadc.export("nothing.vs", "a.pdf")), 50, 50, 50), [255, 255, 255])
    assert ElementTree.parse(cadc.export("nothing.vs", "a.svg")).getroot().get("width") == "10mm"
    assert Image.open(cadc.export("nothing.vs", "a.png")).size == (1600, 1600)
    assert "reduced 50 times" in cadc.run("scales.vs", "--scale", "10:1", "-o", "a.pdf").stderr
    near(page_size(cadc.folder / "a.pdf"), [1010, 510], 0.01)


def check_equal_runs_and_saved_copies_give_equal_bytes(cadc: Cadc) -> None:
    for script in [SCRIPTS / "shapes.vs", SCRIPTS / "texts.vs", FLOOR_PLAN]:
        files = [f"a.{extension}" for extension in ("json", "dxf", "svg", "pdf", "png")]
        options = [word for name in files for word in ("-o", name)]
        results = []
        for source, start in [(script, []), (script, []), (SCRIPTS / "nothing.vs", ["--open", "a.json"])]:
            cadc.run(source, *start, *options)
            results.append([(cadc.folder / name).read_bytes() for name in files])
        assert results[0] == results[1] == results[2], script


def check_our_dxf_opens_as_it_was(cadc: Cadc) -> None:
    measures: list[tuple[str, Callable[[Any], Iterable[float]]]] = [
        ("HATCH", lambda hatch: map(math.sqrt, loop_areas(hatch))),
        ("DIMENSION", lambda dimension: [dimension.get_measurement()]),
        ("MTEXT", lambda text: [*text.dxf.insert, text.dxf.char_height]),
    ]
    for script in [SCRIPTS / "shapes.vs", FLOOR_PLAN]:
        first = audited(cadc.export(script, "a.dxf")).modelspace()
        second = audited(cadc.export("nothing.vs", "b.dxf", "--open", "a.dxf")).modelspace()
        assert Counter((e.dxf.layer, e.dxftype()) for e in first) == Counter((e.dxf.layer, e.dxftype()) for e in second)
        near(outline_measures(second), outline_measures(first), 0.01)
        for kind, measure in measures:
            for before, after in zip(first.query(kind), second.query(kind), strict=True):
                near(measure(after), measure(before), 0.1)  # ezdxf draws arcs as Bezier curves


def foreign_entities(drawing: Any) -> Iterator[Callable[[Any], Any]]:
    """Ways to add one entity each, as other programs write them."""
    below, tilted = {"extrusion": (0, 0, -1)}, {"extrusion": (1, 2, 3)}
    block = drawing.blocks.new("Part", base_point=(3, 4))
    block.add_line((3, 4), (13, 9))
    block.add_arc((5, 5), 4, 10, 200)
    yield lambda space: space.add_arc((10, 5), 7, 300, 80, dxfattribs=below)
    yield lambda space: space.add_circle((10, 5, 2), 7, dxfattribs=tilted)
    yield lambda space: space.add_polyline2d([(0, 0, 0.5), (9, 1, -2), (5, 8, 0)], "xyb", close=True)
    yield lambda space: space.add_polyline3d([(0, 0, 1), (9, 1, 5), (5, 8, 0)])
    yield lambda space: space.add_blockref("Part", (20, 1), {"xscale": -2, "yscale": 3, "rotation": 25})
    yield lambda space: space.add_blockref("Part", (20, 1), {"rotation": 40, **below}).grid((2, 3), (30, 50))
    if drawing.dxfversion > "AC1009":
        controls = [(0, 0), (5, 9), (12, -4), (20, 8), (26, 0), (30, 7)]
        yield lambda space: space.add_lwpolyline([(0, 0, 1), (9, 1, -0.3), (5, 8, 0)], "xyb", dxfattribs=below)
        yield lambda space: space.add_ellipse((4, 4), (6, 3), 0.4, 5, 2, dxfattribs=below)
        yield lambda space: space.add_open_spline(controls)
        yield lambda space: space.add_open_spline(controls, degree=5)
        yield lambda space: space.add_rational_spline(controls, [1, 3, 0.5, 2, 1, 1])


def check_foreign_outlines_open(cadc: Cadc) -> None:
    for release, encoding in [("R12", "bin"), ("R2000", "asc"), ("R2018", "bin")]:
        drawing: Any = new_dxf(release)
        for number, add in enumerate(foreign_entities(drawing)):
            add(drawing.modelspace()).dxf.layer = f"Case {number}"
        drawing.saveas(cadc.folder / "in.dxf", fmt=encoding)
        result = audited(cadc.export("nothing.vs", "a.dxf", "--open", "in.dxf"))
        for entity in drawing.modelspace():
            near(outline_measures(on_layer(result, entity.dxf.layer)), outline_measures([entity]), 0.02)


def check_foreign_fills_text_and_losses(cadc: Cadc) -> None:
    drawing: Any = new_dxf("R2000", units=1)
    drawing.encoding = "cp1251"
    space = drawing.modelspace()
    islands = space.add_hatch()
    islands.set_pattern_fill("ANSI31", style=0)
    for size in (30, 20, 10):
        islands.paths.add_polyline_path(forms.square(size, center=True))
    lens = space.add_hatch().paths.add_edge_path()
    lens.add_arc((50, 0), 10, 0, 180, ccw=False)
    lens.add_ellipse((50, 0), (10, 0), 0.5, 180, 360, ccw=False)
    space.add_text("Жук %%c5 測")
    space.add_mtext(r"{\fArial|b1;One}\PTwo")
    space.add_angular_dim_2l((-5, 2), ((0, 0), (9, 0)), ((0, 0), (9, 9))).render()
    space.add_ordinate_x_dim((7, 3), (0, 5)).render()
    space.add_line((0, 0), (1, 1)).rgb = (255, 255, 255)
    space.add_xline((0, 0), (1, 1))
    drawing.saveas(cadc.folder / "in.dxf")
    assert "XLINE" in cadc.run("nothing.vs", "--open", "in.dxf", "-o", "a.dxf").stderr
    result = audited(cadc.folder / "a.dxf")
    assert result.units == 1
    ring, island, egg = result.modelspace().query("HATCH")
    near([*loop_areas(ring), *loop_areas(island), *loop_areas(egg)], [900, 400, 100, 75 * math.pi], 0.1)
    near(ring.pattern.lines[0].offset, islands.pattern.lines[0].offset)
    assert [text.plain_text() for text in result.modelspace().query("MTEXT")] == ["Жук Ø5 測", "One\nTwo"]
    angle, ordinate = result.modelspace().query("DIMENSION")
    near([angle.get_measurement(), *ordinate.get_measurement()], [135, 7, 3, 0])
    assert [line.dxf.color for line in result.modelspace().query("LINE")] == [256], "white would not show on paper"


def check_floor_plan_is_an_a3_sheet(cadc: Cadc) -> None:
    assert "warning" not in cadc.run(FLOOR_PLAN, "-o", "a.pdf", "-o", "a.dxf").stderr
    near(page_size(cadc.folder / "a.pdf"), [420, 297], 0.01)
    assert "11400" in poppler("pdftotext", cadc.folder / "a.pdf", "-").split()
    assert len(audited(cadc.folder / "a.dxf").modelspace().query("DIMENSION")) == 23


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cadc", type=Path, required=True)
    program = parser.parse_args().cadc.resolve()
    checks = [check for name, check in globals().items() if name.startswith("check_")]
    failed = 0
    for check in checks:
        with tempfile.TemporaryDirectory() as folder:
            try:
                check(Cadc(program, Path(folder)))
            except Exception:  # noqa: BLE001 - whatever a reader raises, the file is at fault
                failed += 1
                print(f"FAILED {check.__name__}\n{traceback.format_exc()}")
    print(f"{len(checks) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
