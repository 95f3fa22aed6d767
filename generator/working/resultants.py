"""The loads on a free body, each as a size that can be written down and a line of action."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from generator.mechanics.structure import LineLoad, Vector
from generator.working import wrenches
from generator.working.bodies import Bodies, Site, bodies_of
from generator.working.page import LoadCase, Page, remembered
from generator.working.pen import product
from generator.working.wrenches import AXES, Wrench
from notation.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT


@dataclass(frozen=True)
class Resultant:
    """`written` is its size, such as 3 × 4. `integrated` names the beam if that took calculus."""

    size: float
    written: str
    wrench: Wrench
    integrated: str = ""


@remembered
def bodies_on(page: Page) -> Bodies:
    release = page.solution.release
    released = (*release.redundants, *release.idle)
    return bodies_of(page.analysis.model.equilibrium, released, page.pen.unit(LENGTH).scale)


def loads_on(
    page: Page,
    load_case: LoadCase,
    sites: Iterable[Site],
    stretch: tuple[str, float, float] | None = None,
) -> list[Resultant]:
    loads = _by_site(page, load_case)
    found = [load for site in sites for load in loads.get(site, ())]
    if stretch and load_case.state.loaded and stretch[2] > stretch[1]:
        found += _along(page, *stretch)
    return found


@remembered
def _by_site(page: Page, load_case: LoadCase) -> dict[Site, list[Resultant]]:
    bodies, found = bodies_on(page), dict[Site, list[Resultant]]()
    for member in bodies.beams if load_case.state.loaded else ():
        found["", member] = _along(page, member, 0.0, page.structure.axes[member].length)
    turned = {load.node for load in load_case.loads if load.freedom == "rotation"}
    for load in load_case.loads:
        # A couple on a hinged end is listed both for the node and for the hinge.
        if load.value and not (load.freedom.startswith("hinge") and load.node in turned):
            size = page.own(load.value, FORCE if load.freedom in AXES else MOMENT, load_case)
            wrench = wrenches.along_freedom(bodies.points[load.node], load.freedom)
            resultant = _resultant(size, page.pen.number(abs(size)), wrench)
            found.setdefault((load.node, ""), []).append(resultant)
    return found


def _resultant(size: float, written: str, wrench: Wrench, integrated: str = "") -> Resultant:
    signed = wrench if size > 0 else tuple(-value for value in wrench)
    return Resultant(abs(size), written, signed, integrated)


def _along(page: Page, member: str, start: float, end: float) -> list[Resultant]:
    found: list[Resultant] = []
    for load in page.structure.loads_on(member):
        if isinstance(load, LineLoad):
            simple = not load.profile.function and not page.structure.axes[member].curvature
            found += (_shapes if simple else _integrated)(page, load, start, end)
    return found


def _direction(load: LineLoad, tangent: Vector, left: Vector) -> Vector:
    return AXES.get(load.direction) or (tangent if load.direction == "t" else left)


def _shapes(page: Page, load: LineLoad, start: float, end: float) -> Iterator[Resultant]:
    """A rectangle and a triangle."""
    pen, axis, profile = page.pen, page.structure.axes[load.member], load.profile
    slope = (profile.end - profile.start) / axis.length
    first, last = (pen.own(profile.start + slope * s, LINE_LOAD) for s in (start, end))
    length, even = pen.own(end - start, LENGTH), min(first, last, key=abs)
    peak = (first + last - 2 * even, 1 / 3 if abs(first) > abs(last) else 2 / 3, 0.5)
    for height, centroid, area in ((even, 0.5, 1.0), peak):
        if abs(height) > 1e-10 * max(abs(first), abs(last)):
            s = start + centroid * (end - start)
            point, tangent, left = wrenches.place_on(axis, s, pen.unit(LENGTH).scale)
            sizes = [r"\tfrac{1}{2}"] * (area < 1) + [pen.number(abs(height)), pen.number(length)]
            wrench = wrenches.force_at(point, _direction(load, tangent, left))
            yield _resultant(area * height * length, product(*sizes), wrench)


def _integrated(page: Page, load: LineLoad, start: float, end: float) -> Iterator[Resultant]:
    pen, axis = page.pen, page.structure.axes[load.member]
    panels, scale = page.analysis.model.beams[load.member].panels, pen.unit(LENGTH).scale
    places = (wrenches.place_on(axis, s, scale) for s in panels.s.tolist())
    lines = np.array([wrenches.force_at(p, _direction(load, t, n)) for p, t, n in places])
    intensity = load.profile.at(panels.s, axis.length) / pen.unit(FORCE).scale
    running = panels.running_integral(lines * intensity[:, None])
    before, after = panels.interpolation(np.array([start, end])) @ running
    total = (after - before).tolist()
    noise = 1e-9 * float(np.abs(intensity).max()) * axis.length
    force, moment = math.hypot(*total[:3]), math.hypot(*total[3:])
    if force > noise or moment > noise * axis.length / scale:
        size = force if force > noise else moment
        wrench = tuple(value / size for value in total)
        yield Resultant(size, pen.number(size), wrench, load.member)
