"""Marking a large class, against the least that the csv module must do for the same job.

Run it as `python benchmarks/marking.py`. It times the whole `unitload grade --no-reports` command,
start-up and key included, in CPU seconds, and fails if that is over 50 times the baseline or grows
faster than the class.
"""

from __future__ import annotations

import csv
import random
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path
from statistics import median

from grader.key import Expected, Item, Key, Mistake, Part, Question, Student, Variant, write_key
from notation.numbers import to_decimal
from notation.units import parse_unit

SIZES = (2_500, 10_000)
QUESTIONS = 5
UNITS = {"a": "kN", "b": "kN*m", "c": "mm", "d": "MPa"}
REPEATS = 5
BASELINE_PASSES = 10  # one pass is too short to time steadily
LIMIT = 50
GROWTH_LIMIT = 1.25

_TIMED_COMMAND = """
import atexit, sys, time
from unitload.cli import main
atexit.register(lambda: print(time.process_time(), file=sys.stderr))
main()
"""


def make_key(size: int, draw: random.Random) -> Key:
    """Every part has five named mistakes, and three parts in four have follow-through."""

    def question(number: int) -> Question:
        parts = (Part(i, f"{number}{i}", Decimal(3), unit=parse_unit(u)) for i, u in UNITS.items())
        return Question(number, (Item(f"q{number}", f"Question {number}", "", tuple(parts)),))

    def variant() -> Variant:
        first = draw.uniform(5, 90)
        expected = []
        for id_, unit in UNITS.items():
            value = first if id_ == "a" else draw.uniform(5, 300) * draw.choice((1, -1))
            slope = value * parse_unit(unit).scale / (first * 1000)
            formula = f"{1.5 * slope:.12g}*part(a) + {-500 * first * slope:.12g}"
            mistakes = tuple(
                Mistake(f"times {factor}", to_decimal(value * factor), "Look at the factors.")
                for factor in (-1, 0.5, 2, 1e3, 1e-3)
            )
            formulas = () if id_ == "a" else (formula,)
            expected.append(Expected(to_decimal(value), mistakes=mistakes, formulas=formulas))
        return Variant({"L": f"{draw.randint(2, 9)} m", "P": f"{first:.1f} kN"}, tuple(expected))

    students = (
        Student(
            f"{n:08}", tuple(variant() for _ in range(QUESTIONS)), f"Student {n}", stem=f"{n:08}"
        )
        for n in range(size)
    )
    return Key("Benchmark", "", tuple(map(question, range(1, QUESTIONS + 1))), tuple(students))


def typed(value: float, unit: str, draw: random.Random) -> str:
    """A quarter of the answers are wrong, and a fifth are written in some less plain way."""
    value *= draw.choices((1, -1, 0.5, draw.uniform(0.6, 1.6)), (75, 5, 5, 15))[0]
    forms = {
        f"{value:.4g}": 45,
        f"{value:.3g} {unit}": 30,
        f"{value:.2f}".replace(".", ","): 7,
        f"{value:.4g} {unit.replace('*', '').upper()}".replace("-", "−"): 5,
        f"R = {value / 100:.4g}×10² {unit}": 4,
        f"{value * 2:.4g}/2": 3,
        "see my working": 1,
        "": 5,
    }
    return draw.choices(list(forms), list(forms.values()))[0]


def write_exam(folder: Path, size: int) -> None:
    draw = random.Random(size)
    key = make_key(size, draw)
    write_key(folder / "key.json", key)
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "name", *(part.label for part in key.parts)])
        for student in key.students:
            pairs = zip(key.parts, student.expected, strict=True)
            answers = (typed(float(e.value or 0), part.unit.text, draw) for part, e in pairs)
            writer.writerow([student.id, student.name, *answers])


def marking_time(folder: Path) -> float:
    arguments = ["grade", folder, folder / "answers.csv", "--out", folder / "out", "--no-reports"]
    command = [sys.executable, "-c", _TIMED_COMMAND, *map(str, arguments)]
    return float(subprocess.run(command, check=True, capture_output=True).stderr)


def baseline_time(folder: Path) -> float:
    """Read the sheet, and write the very rows of details.csv, which are ready in memory."""
    with (folder / "out" / "details.csv").open(encoding="utf-8-sig", newline="") as file:
        details = list(csv.reader(file))
    start = time.process_time()
    for _ in range(BASELINE_PASSES):
        with (folder / "answers.csv").open(encoding="utf-8", newline="") as file:
            for _ in csv.reader(file):
                pass
        with (folder / "copy.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(details)
    return (time.process_time() - start) / BASELINE_PASSES


def main() -> None:
    each = {}
    for size in SIZES:
        with tempfile.TemporaryDirectory() as name:
            write_exam(Path(name), size)
            # In turn, so that a busy spell on the machine falls on both.
            times = [(marking_time(Path(name)), baseline_time(Path(name))) for _ in range(REPEATS)]
        ours, baseline = map(median, zip(*times, strict=True))
        each[size] = ours / size
        print(
            f"{size:>6} students x {QUESTIONS * len(UNITS)} parts: {ours:.2f} s, "
            f"{ours / baseline:.0f} times the csv module's {baseline:.3f} s; "
            f"{1e6 * each[size]:.0f} µs a student"
        )
    if ours / baseline > LIMIT or each[SIZES[-1]] > GROWTH_LIMIT * each[SIZES[0]]:
        sys.exit(f"Over {LIMIT} times the baseline, or not linear.")


if __name__ == "__main__":
    main()
