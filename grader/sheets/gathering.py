"""Answer sheets as one script for each student, with an account of how they were read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from grader.key import Key
from grader.sheets.attempts import Answers, Attempt, Queried, choose
from grader.sheets.files import read_tables
from grader.sheets.headings import stacked_tables
from grader.sheets.labels import Labels
from grader.sheets.matching import Match, Register
from grader.sheets.options import ColumnUse, Notice, SheetOptions
from grader.sheets.responses import Sheet, attempts_of
from grader.sheets.roster import name_in
from grader.sheets.table import cell
from grader.sheets.understanding import IDENTIFYING, column_notices, column_uses, understand
from notation.errors import Place, UnitloadError, suggest

_ABSENT = ("absent", "abs")
_ROLES = {role: role for role in IDENTIFYING} | {"chosen id": "id", "chosen name": "name"}


@dataclass(frozen=True)
class Gathered:
    scripts: dict[str, list[Answers]] = field(default_factory=dict)  # none for the absent
    columns: list[ColumnUse] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def gather(paths: Sequence[Path], key: Key, options: SheetOptions) -> Gathered:
    result, labels = Gathered(), Labels(key)
    register = Register(key.students, options.students)
    attempts: dict[str, list[Attempt]] = {}
    provided: set[int] = set()
    offered: dict[str, set[int]] = {}  # the parts of the sheets in which each student has a row
    for sheet in _sheets(paths, labels, register, options, result.notices):
        result.columns.extend(column_uses(sheet, labels))
        result.notices.extend(column_notices(sheet, labels))
        covered = {place for _, places in sheet.assignment.answers for place in places}
        provided |= covered
        owners = _owners(sheet, register, result.notices)
        for student, own in attempts_of(sheet, owners, key.parts).items():
            attempts.setdefault(student, []).extend(own)
            offered[student] = offered[student] | covered if student in offered else covered
    if not attempts:
        raise _nobody_known(result, key, paths)
    missing = _missing_columns(key, provided, result.notices)
    for student, own in attempts.items():
        choice = choose(own, options.attempt)
        if choice.remark:
            result.notices.append(Notice("Attempts", f"{student} {choice.remark}"))
        if lacking := sorted(provided - offered[student]):
            text = f"{student} has no row for {', '.join(key.parts[p].label for p in lacking)}"
            result.notices.append(Notice("Missing from a sheet, and marked blank there", text))
        if scripts := [missing | script for script in choice.scripts if not _says_absent(script)]:
            result.scripts[student] = scripts
    return result


def _sheets(
    paths: Sequence[Path],
    labels: Labels,
    register: Register,
    options: SheetOptions,
    notices: list[Notice],
) -> Iterator[Sheet]:
    heeded: set[tuple[str, str]] = set()
    for path in dict.fromkeys(paths):
        tables = read_tables(path, options.encoding)
        if options.sheet and tables[0].sheet:
            names = [table.sheet for table in tables]
            tables = [
                table for table in tables if table.sheet.casefold() == options.sheet.casefold()
            ]
            if not tables:
                cause = f"it has no sheet '{options.sheet}'"
                raise UnitloadError(cause, suggest(options.sheet, names), Place(str(path)))
        faults = []
        notices += [Notice("Encoding", text) for table in tables for text in table.warnings]
        tables = [each for table in tables for each in stacked_tables(table)]
        for table in tables:
            try:
                yield understand(table, labels, register, options.columns, heeded)
            except UnitloadError as fault:
                faults.append(fault)
        if len(faults) == len(tables):
            raise faults[0]
        notices += [Notice("Unused sheets", f"{fault.place}: {fault.cause}") for fault in faults]
    for use, name in options.columns:
        if (use, name) not in heeded:
            raise UnitloadError(
                f"no sheet has a column '{name}' to use for {use}",
                "Give its heading, the start of its heading, or its letter.",
                Place("--column"),
            )


def _owners(sheet: Sheet, register: Register, notices: list[Notice]) -> dict[int, str]:
    columns = [(role, c) for name, role in _ROLES.items() for c in sheet.roles.get(name, ())]
    trusted = "chosen id" in sheet.roles
    first = {role: each[0] for role, each in sheet.roles.items()}
    run_together = _perhaps_run_together(sheet, first.get("chosen id", first.get("id")))
    matches: dict[tuple[str, ...], Match] = {}
    owners = {}
    for index, row in sheet.rows:
        name = "" if trusted else name_in(row, first)
        said = (name, *(cell(row, column) for _, column in columns))
        if said not in matches or not any(said):
            given = [(role, text) for (role, _), text in zip(columns, said[1:], strict=True)]
            match = matches[said] = register.match(
                given, name, zeros_lost=not run_together.isdisjoint(said)
            )
            if match.remark:
                topic = (
                    "Students matched with a doubt" if match.id else "Unknown students, not marked"
                )
                notices.append(Notice(topic, f"{sheet.table.place(index)}: {match.remark}"))
        if (id_ := matches[said].id) is not None:
            owners[index] = id_
    return owners


def _perhaps_run_together(sheet: Sheet, column: int | None) -> set[str]:
    """Ids that come round twice in a column with no leading zero: one may have lost its zeros."""
    counts = Counter(cell(row, column) for _, row in sheet.rows)
    once = len(sheet.layout.sources) if sheet.layout.is_long else 1
    kept = any(text.startswith("0") for text in counts)
    return set() if kept else {text for text, count in counts.items() if text and count > once}


def _missing_columns(key: Key, provided: set[int], notices: list[Notice]) -> Answers:
    missing: Answers = {}
    for place, part in enumerate(key.parts):
        if place not in provided and part.kind != "manual" and not part.voided:
            missing[place] = Queried("", "No sheet has a column for this part.")
            text = f"{part.label} is in review for everyone. Add its sheet, or use --column."
            notices.append(Notice("Parts with no column", text))
    return missing


def _says_absent(script: Answers) -> bool:
    texts = (text.strip().lower() for text in script.values())
    first = next(filter(None, texts), "")
    return first in _ABSENT and all(text in ("", *_ABSENT) for text in texts)


def _nobody_known(result: Gathered, key: Key, paths: Sequence[Path]) -> UnitloadError:
    first = next((n.text for n in result.notices if n.topic.startswith("Unknown")), "")
    ids = ", ".join(student.id for student in key.students[:3])
    return UnitloadError(
        f"no row is known to belong to a student in the key ({first})",
        f"The key has ids such as {ids}. Check that this is the right exam, "
        "or name the column that holds them with --column id=HEADING.",
        Place(", ".join(map(str, paths))),
    )
