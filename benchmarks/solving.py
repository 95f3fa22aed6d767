"""CPU time to solve and cross-check one variant, beside PyNite: python -m benchmarks.solving"""

import os
import statistics
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from generator.bank import listings
from generator.mechanics import beams, equilibrium, panels, releases
from generator.mechanics.analysis import Analysis
from generator.mechanics.cross_check import cross_check
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Structure
from generator.questions import Case, draw, find_question
from tests.mechanics.pynite_model import solved_by_pynite
from tests.mechanics.random_structures import frame, girder

BESIDE_PYNITE = ("stepped-cantilever", "propped-beam", "five-bar-bracket-truss")


def milliseconds(job: Callable[[], object], repeats: int = 21) -> float:
    """The median, with nothing kept from an earlier variant's geometry."""
    times = []
    for _ in range(repeats):
        for module in (beams, equilibrium, panels, releases):
            for cached in vars(module).values():
                getattr(cached, "cache_clear", lambda: None)()
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)


def answer_and_check(drawn: Case) -> None:
    case = Case(drawn.question, drawn.values)
    for part in case.question.parts:
        if part.answer:
            case.part(part.id)
    case.cross_check()


def solve_and_check(structure: Structure) -> None:
    analysis = Analysis(replace(structure))
    analysis.value(Quantity("uy", list(structure.nodes)[1]))
    cross_check(analysis)


def main() -> None:
    cases = {entry.id: draw(find_question(entry.id), "benchmark").case for entry in listings()}
    times = {name: milliseconds(partial(answer_and_check, case)) for name, case in cases.items()}
    print(f"Every part of a bank question, with the cross-check ({len(times)} questions):")
    print(f"  median {statistics.median(times.values()):.1f} ms")
    for name in sorted(times, key=times.__getitem__)[-5:]:
        print(f"  {times[name]:6.1f} ms  {name}")
    structures = {name: cases[name].analysis().structure for name in BESIDE_PYNITE}
    structures |= {"a random frame": frame(5), "a girder of 201 bars": girder(40)}
    print(f"\n{'ms':28}{'both solvers':>14}{'PyNite':>10}")
    for name, structure in structures.items():
        ours, theirs = (
            milliseconds(partial(f, structure)) for f in (solve_and_check, solved_by_pynite)
        )
        print(f"{name:28}{ours:14.1f}{theirs:10.1f}")


if __name__ == "__main__":
    main()
