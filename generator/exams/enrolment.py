"""Who is in the key after a build: those issued before, late students, and resits."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from generator.exams.names import Stems
from grader.key import Student
from grader.sheets.roster import Person
from notation.errors import UnitloadError, suggest

MAX_STUDENTS = 20_000


@dataclass(frozen=True)
class Enrolment:
    """Students who are yet to be drawn have no variants."""

    students: tuple[Student, ...]
    superseded: tuple[Student, ...] = ()


def numbered_versions(count: int) -> list[Person]:
    """The letter stops a spreadsheet from dropping the zeros."""
    _check_size(count)
    return [Person(f"V{number:03}") for number in range(1, count + 1)]


def is_numbered_version(student: Student) -> bool:
    return not student.name and bool(re.fullmatch(r"V\d{3,5}", student.id))


def enrol(before: Enrolment, people: Sequence[Person], redraw: Collection[str]) -> Enrolment:
    students = {student.id: student for student in before.students}
    _refuse_respelt_ids(students, people)
    stems = Stems(student.stem for student in (*before.students, *before.superseded))
    superseded = list(before.superseded)
    for id_ in dict.fromkeys(redraw):
        if id_ not in students:
            raise UnitloadError(
                f"{id_} cannot be drawn again, as no paper has been issued to that id",
                suggest(id_, students) if students else "Build the exam first.",
            )
        superseded.append(old := students[id_])
        draw = old.draw + 1
        students[id_] = replace(old, variants=(), draw=draw, stem=stems.claim(id_, draw))
    # In order of id, so that the roster's order does not decide whose file gets the plain name.
    names = {id_: stems.claim(id_) for id_ in sorted({p.id for p in people} - students.keys())}
    for person in people:
        old = students.get(person.id) or Student(person.id, (), stem=names[person.id])
        students[person.id] = replace(
            old,
            name=person.name or old.name,
            email=person.email or old.email,
            username=person.username or old.username,
        )
    _check_size(len(students))
    return Enrolment(tuple(students.values()), tuple(superseded))


def _check_size(count: int) -> None:
    if not 1 <= count <= MAX_STUDENTS:
        raise UnitloadError(
            f"an exam takes from 1 to {MAX_STUDENTS:,} students, not {count:,}",
            "Build a larger class in several folders.",
        )


def _refuse_respelt_ids(issued: Collection[str], people: Sequence[Person]) -> None:
    """A student whose id has lost its zeros would otherwise get a second, different paper."""
    listed = {person.id for person in people}
    gone = {id_.lstrip("0").lower(): id_ for id_ in issued if id_ not in listed}
    for person in people:
        if person.id not in issued and (old := gone.get(person.id.lstrip("0").lower())):
            raise UnitloadError(
                f"the roster has {person.id}, but a paper was issued to {old}",
                f"Write the id as {old}. If they are two people, list both.",
            )
