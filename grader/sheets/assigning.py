"""Which part each source of answers belongs to: as the marker says, by label, or by position."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.sheets.headings import squeezed
from grader.sheets.labels import Labels, Named
from grader.sheets.sources import Layout, Source
from grader.sheets.table import Table, column_letters
from notation.errors import UnitloadError

NAME_THEM = "Say which is which with --column, as in --column 1a=D --column 1b='Response 2'."

_ASIDE = re.compile(
    r"[\W_]*(?:marks?|score|points|feedback|comments?|workings?|notes?|grade|verdict|expected|key)\W*",
    re.I,
)
_UNIT = re.compile(r"[\W_]*units?\W*", re.I)


@dataclass
class Assignment:
    answers: list[tuple[Source, tuple[int, ...]]] = field(default_factory=list)
    unit_columns: dict[int, int] = field(default_factory=dict)  # by part
    by_position: bool = False
    unused: list[Source] = field(default_factory=list)


def columns_called(name: str, table: Table, top: int) -> list[int]:
    """By heading, else by letter, else by how the heading starts. "FILE:" may stand in front."""
    name = name.removeprefix(f"{Path(table.file).name}:").strip()
    headings = [" ".join(heading.split()) for heading in table.rows[top]]
    columns = range(len(headings))
    return (
        [column for column in columns if headings[column].casefold() == name.casefold()]
        or [column for column in columns if column_letters(column) == name]
        or [column for column in columns if _begins(headings[column], name)]
    )


def _begins(text: str, name: str) -> bool:
    return len(name) > 3 and re.match(rf"(?:\d+: )?{re.escape(name)}(?!\d)", text, re.I) is not None


def sources_called(name: str, layout: Layout, table: Table, top: int) -> list[Source]:
    columns = [] if layout.is_long else columns_called(name, table, top)
    return (
        [source for source in layout.sources if source.column in columns]
        or [source for source in layout.sources if source.prompt == name]
        or [source for source in layout.sources if _begins(source.prompt, name)]
    )


def assign(
    layout: Layout,
    labels: Labels,
    told: Sequence[tuple[list[Source], tuple[int, ...]]],
    table: Table,
) -> Assignment:
    """`told` is what the marker said; a source that is given no parts is ignored."""
    result = Assignment([(s, parts) for sources, parts in told for s in sources if parts])
    spoken_for = {id(source) for sources, _ in told for source in sources}
    taken = {part for _, parts in told for part in parts}
    named = [(s, labels.named_by(s.prompt)) for s in layout.sources if id(s) not in spoken_for]
    # "Q1, Q2, Q3" may number the boxes of a form, not the exam's questions.
    trust_numbers = all(
        _parts(source, name, labels) for source, name in named if name and name.is_question
    )
    labelled = False
    for source, name in named:
        if name and _UNIT.fullmatch(name.rest):
            result.unit_columns[name.parts[0]] = source.column
            continue
        trusted = name if name and (trust_numbers or not name.is_question) else None
        parts = _parts(source, trusted, labels)
        if parts and not taken.intersection(parts):
            result.answers.append((source, parts))
            labelled = True
        else:
            result.unused.append(source)
    if not labelled:
        _by_position(result, labels, taken, table)
    return result


def _parts(source: Source, name: Named | None, labels: Labels) -> tuple[int, ...]:
    if source.width > 1 and len(mentioned := labels.mentioned_in(source.prompt)) == source.width:
        return mentioned
    if name is None or _ASIDE.fullmatch(name.rest):
        return ()
    if name.is_question:
        return _fitting(name.parts, source.width, labels)
    following = range(name.parts[0], len(labels.parts))
    return tuple(following[: source.width]) if len(following) >= source.width else ()


def _fitting(places: Sequence[int], count: int, labels: Labels) -> tuple[int, ...]:
    """A form may have no box for the parts that are marked by hand."""
    typed = [place for place in places if labels.parts[place].kind != "manual"]
    return next((tuple(each) for each in (places, typed) if len(each) == count), ())


def _by_position(result: Assignment, labels: Labels, taken: set[int], table: Table) -> None:
    left = [place for place in range(len(labels.parts)) if place not in taken]
    sure = [source for source in result.unused if source.surely_answers]
    candidates = sure or [source for source in result.unused if _looks_like_answers(source)]
    slots = _slots(candidates)
    if not slots or not left:
        return
    if sure and _is_shuffled(candidates):
        raise UnitloadError(
            "its questions come in a different order for each student, and carry no labels",
            "Name each by the start of its text, as in --column 1a='Find the reaction'.",
            table.place(),
        )
    count = sum(slot.width for slot in slots)
    places = list(_fitting(left, count, labels))
    if not places:
        if sure and not result.answers:
            raise UnitloadError(
                f"it has {count} unlabelled answers for each student, "
                f"but the exam has {len(left)} parts",
                NAME_THEM,
                table.place(),
            )
        return
    for slot in slots:
        result.answers.append((slot, tuple(places[: slot.width])))
        del places[: slot.width]
    chosen = set(map(id, candidates))
    result.unused = [source for source in result.unused if id(source) not in chosen]
    result.by_position = True


def _slots(sources: Sequence[Source]) -> list[Source]:
    """One source for each place on the paper, although its text may vary between students."""
    slots: dict[int, Source] = {}
    for source in sources:
        slot = slots.setdefault(source.order, replace(source, cells=[]))
        slot.cells += source.cells
        slot.width = max(slot.width, source.width)
    return [slots[order] for order in sorted(slots)]


def _is_shuffled(sources: Sequence[Source]) -> bool:
    """Whether some place holds several questions, and some question stands in several places."""
    pairs = {(source.order, squeezed(source.prompt)) for source in sources if source.prompt}
    return len(pairs) > max(len({order for order, _ in pairs}), len({text for _, text in pairs}))


def _looks_like_answers(source: Source) -> bool:
    is_gradebook = re.search(
        r"\(\d+\)$|\|\d+$|\(real\)$|score$|^last downloaded", source.heading, re.I
    )
    filled = [text for _, text in source.cells[:200] if text.strip()]
    numeric = sum(bool(re.match(r"\W{0,3}\d|[A-Za-z]$|.{1,12}=", text)) for text in filled)
    return bool(source.heading) and not is_gradebook and numeric * 2 > len(filled)
