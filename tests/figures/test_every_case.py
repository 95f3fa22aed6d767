"""What must hold for every figure of every question that we have."""

import json
import re

import pytest

from generator.figures import force_diagram, mechanism_figure
from generator.figures.drafting.metrics import label_size
from generator.figures.shapes import Circle, Drawing, Label, Path
from generator.mechanics.structure import LineLoad, NodeLoad
from generator.render.latex.text import maths_latex
from generator.render.pdf import standalone
from generator.render.templating import render
from generator.render.tex import run_tex
from tests.figures import inspection
from tests.figures.inspection import DRAWN, FIXED, faults, stem, stems, texts, variant, written

SEEDS = ("1", "2", "3")
FRAMEWORKS = (inspection.TESTS / "cases" / "frameworks.jsonl").read_text("utf-8").splitlines()


def draws(path):
    return [variant(path, seed) for seed in (SEEDS if path in DRAWN else (None,))]


def test_the_check_sees_each_kind_of_fault():
    def drawing(*shapes):
        return Drawing(20, 20, (Label((10, 10), "AB", "AB"), *shapes), "")

    assert faults(drawing(Path(((0, 0), (20, 5))))) == []
    assert faults(drawing(Path(((0, 0), (20, 19))))) == ["AB is on a line"]
    assert faults(drawing(Circle((10, 12), 1.5))) == ["AB is on a line"]
    assert faults(drawing(Label((12, 11), "C", "C"))) == ["AB meets C"]
    assert faults(drawing(Label((19.5, 2), "C", "C"))) == ["something leaves the drawing"]


@pytest.mark.parametrize("path", FIXED + DRAWN, ids=lambda path: path.stem)
def test_a_question_figure_is_clear_and_fits(path):
    for drawing in (drawing for shown in draws(path) for drawing in stems(shown)):
        assert faults(drawing) == []
        assert drawing.width <= 140
        assert drawing.height <= 88
        assert len(drawing.description) > 40


@pytest.mark.parametrize("path", FIXED + DRAWN, ids=lambda path: path.stem)
def test_a_scheme_figure_is_clear_and_fits(path):
    for drawing in inspection.scheme_drawings(draws(path)[0].case):
        assert faults(drawing) == [], drawing.description
        assert drawing.width <= 120, drawing.description


@pytest.mark.parametrize("path", FIXED, ids=lambda path: path.stem)
def test_every_node_and_load_is_labelled(path):
    shown = variant(path)
    if not shown.case.layout.plans:
        assert stems(shown) == []
        return
    structure, said = shown.case.analysis().structure, texts(stem(shown))
    assert set(structure.nodes) <= set(said)
    numbers = re.findall(r"([\d.]+) (kN|N|kip|lb)", "|".join(said).replace("\u202f", ""))
    newtons = {"kN": 1e3, "N": 1, "kip": 4448.2216, "lb": 4.4482216}
    printed = [float(number) * newtons[unit] for number, unit in numbers]
    lengths = (1, 1e-3, 0.3048, 0.0254)
    asked = range(4, 10) if path.stem == "two-cell-frame-shear-flow" else ()  # its shear flow
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            sizes = [[abs(load.value) / length for length in lengths]]
        elif isinstance(load, LineLoad) and not load.profile.function:
            ends = [abs(end) for end in (load.profile.start, load.profile.end) if end]
            # A value part of the way along a straight outline follows from its ends.
            sizes = [[end * length for end in ends for length in lengths]]
            sizes *= load.source not in asked
        else:
            continue
        for options in sizes:
            assert any(size == pytest.approx(p, rel=1e-3) for size in options for p in printed), (
                load
            )


@pytest.mark.parametrize("line", FRAMEWORKS, ids=lambda line: json.loads(line)["slug"])
def test_frameworks_that_cannot_be_solved_are_drawn(line):
    frame = json.loads(line)
    structure = {
        "kind": "space" if len(next(iter(frame["nodes"].values()))) == 3 else "plane",
        "nodes": {name: [f"{x}*a" for x in point] for name, point in frame["nodes"].items()},
        "members": {f"m{n}": {"type": "bar", "ends": e} for n, e in enumerate(frame["bars"])},
        "supports": frame["supports"],
    }
    shown = written(f"params: {{a: {{value: 1, unit: m}}}}\nstructure: {json.dumps(structure)}")
    moved = mechanism_figure(shown.case, "main")
    assert faults(stem(shown)) == faults(moved) == []
    assert ("no mechanism" in moved.description) == (frame["mechanisms"] == 0)
    for node in frame.get("mechanism_mode") or ():
        assert f"{node} moves" in moved.description


def test_a_truss_of_two_hundred_members_stays_clear():
    bays = range(50)
    nodes = {f"L{n}": [f"{n}*a", 0] for n in range(51)} | {f"U{n}": [f"{n}.5*a", "a"] for n in bays}
    pairs = [(f"L{n}", f"L{n + 1}") for n in bays] + [(f"U{n}", f"U{n + 1}") for n in bays[:-1]]
    pairs += [(f"U{n}", f"L{n + step}") for n in bays for step in (0, 1)]
    structure = {
        "nodes": nodes,
        "members": {a + b: {"type": "bar", "ends": [a, b], "EA": "P"} for a, b in pairs},
        "supports": {"L0": "pin", "L50": "roller"},
        "loads": [{"node": "L20", "fy": "-P"}],
    }
    params = "params: {a: {value: 2, unit: m}, P: {value: 5, unit: kN}}"
    shown = written(f"{params}\nstructure: {json.dumps(structure)}")
    drawing, forces = stem(shown), force_diagram(shown.case, "main", "axial")
    assert faults(drawing) == faults(forces) == []
    assert drawing.width <= 140
    assert forces.height <= 75
    assert {"5 kN", "100 × 1 m", "L0", "L20", "L50"} <= set(texts(drawing))


def test_no_label_is_larger_in_tex_than_we_allow_for():
    shown = [draws(path)[0] for path in (*FIXED[::3], *DRAWN)]
    drawings = [drawing for one in shown for drawing in stems(one)]
    drawings += [drawing for one in shown[::8] for drawing in inspection.scheme_drawings(one.case)]
    every = {label.latex for drawing in drawings for label in inspection.labels(drawing)}
    every = sorted(every | {r"\frac{PL}{8}", r"\sqrt{2}\,\bar{W}_{1}^{2}", r"\mathbf{W}", "M_{g}'"})
    measure = r"\setbox0\hbox{$%s$}\typeout{size \the\wd0 \space\the\dimexpr\ht0+\dp0}"
    body = "\n".join(measure % maths_latex(latex) for latex in every)
    source = standalone(rf"\fontsize{{9}}{{11}}\selectfont {body} x", render("preamble.tex"))
    sizes = re.findall(r"size ([\d.]+)pt ?([\d.]+)pt", run_tex(source, {}).log)
    for latex, size in zip(every, sizes, strict=True):
        width, height = (float(points) * 25.4 / 72.27 for points in size)
        allowed = label_size(latex)
        assert width <= allowed[0] + 0.05 and height <= allowed[1] + 0.05, (latex, width, height)
        assert allowed[0] <= 1.3 * width + 1, latex
