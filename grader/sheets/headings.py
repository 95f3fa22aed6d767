"""What a column holds, judged by its heading. Columns of answers are for `labels` to know."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from grader.sheets.table import Table, cell

SEARCHED_ROWS = 50
IDENTITIES = ("id", "own id", "email", "username")

_NUMBER = "(?:id|idnumber|idno|number|num|no|nr|code)"
_WHO = (
    "(?:student|candidate|matric|matriculation|registration|reg|roll|exam|university|uni|learner)"
)
_ASKING = r"(?:(?:please)?(?:whatis|enter|type|give|write|confirm)?your)?(?:\d+digit)?"
# Matched against a heading's letters and digits alone. The first that fits is taken.
_ROLES = {
    role: re.compile(_ASKING + f"(?:{pattern})")
    for role, pattern in {
        "id": rf"{_WHO}{_NUMBER}2?|id2|idnumber|idno|sis(?:user)?id|sid|orgdefinedid"
        r"|matrikel(?:nummer|nr)|idnummer|studentnummer"
        r"|numerod?(?:etudiant|identification|eid)|matricola|学号",
        "own id": r"id|userid|candidate",  # may be the exporting system's number, not ours
        "email": r"(?:student|university)?e?mail(?:address|adresse)?|adressedecourriel|courriel"
        r"|direcciondecorreo|correo(?:electronico)?",
        "username": r"user(?:name)?|(?:sis)?login(?:id|name)?|netid|benutzername|anmeldename",
        "first name": r"(?:first|given|fore)names?|vorname|prenom|nombre",
        "last name": r"(?:last|family|sur)name|nachname|nom(?:defamille)?|apellidos?",
        "name": r"(?:student|full|candidate|display)?name|student|姓名",
        "status": r"stat(?:us|e)|etat|estado",
        "attempt": r"attempt(?:number|no)?|versuch",
        "finished": r"completed|completiontime|submitted(?:at|on)?|timestamp|submissiontime|beendet"
        r"|datesubmitted|submissiondate|attemptend|zeitstempel|horodateur|termine|date|time|datetime",
        "started": r"started(?:on)?|starttime|attemptstart|begonnen(?:am)?",
        "bookkeeping": r"section(?:s|(?:sis)?ids?|names?)?|groups?"
        r"|institution|department|duration|timetaken|elapsedtime"
        r"|(?:grade|total|overall|auto|manual|earned|possible|max)?(?:score|points|marks?)\d*"
        r"|grade\d*|total|n(?:in)?correct|numberof(?:in)?correct|noresponse|pointspossible"
        r"|item(?:id|type)|rightanswer\d+|question(?:id)?\d+|questionid|lastmodifiedtime"
        r"|quizfeedback|gradepostedtime|lastaccess|availability",
    }.items()
}
_ASIDE = re.compile(
    r"\[(?:score|feedback)\]$|^(?:points|feedback|punkte) - |^[QF]\. ?\d+ ?/ ?[\d.,]+$", re.I
)
_NOT_A_STUDENT = re.compile(
    r"points possible|manual posting|(?:overall |group |class )?(?:average|mean|median)"
    r"|student, test|test student|.*_previewuser|(?:grand |sub)?totals?(?:\W.*)?|sum|count"
    r"|gesamtdurchschnitt|moyenne globale|(?:exported|generated|printed|downloaded) .*|\d+ rows"
    r"|end of .*|#+ .*|```.*|[-=_*]{3,}",
    re.I,
)


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """Letters and digits alone, without case or accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str | None:
    heading = " ".join(heading.split())
    if _ASIDE.search(heading):
        return "bookkeeping"
    if heading.lower() in ("student #", "candidate #", "id #", "id#", "student#"):
        return "id"
    plain = re.sub(r"^\d+: |\s*[(\[].*[)\]]\W*$", "", heading[:300], flags=re.S)
    letters = squeezed(plain)
    return next((role for role, pattern in _ROLES.items() if pattern.fullmatch(letters)), None)


def names_a_student(heading: str) -> bool:
    return role_of(heading) in IDENTITIES


def heading_rows(table: Table, also: str | None = None) -> list[int]:
    """The rows that could be the headings, the likeliest first. Titles may stand above them."""
    filled = [index for index, row in enumerate(table.rows[:5000]) if any(row)][:SEARCHED_ROWS]
    wanted = squeezed(also) if also else None
    found = [
        index
        for index in filled
        if any(names_a_student(text) or squeezed(text) == wanted for text in table.rows[index])
    ]
    return sorted(found, key=lambda index: -sum(map(bool, table.rows[index])))


def stacked_tables(table: Table) -> list[Table]:
    """Exports that were pasted one under another may each have their columns in another order."""
    if not (tops := heading_rows(table)):
        return [table]
    headings = set(filter(None, table.rows[tops[0]]))
    identities = set(filter(names_a_student, headings))
    found = [
        index
        for index, row in enumerate(table.rows)
        if not identities.isdisjoint(row) and len(headings.intersection(row)) > 1
    ]
    starts = [now for last, now in pairwise(found) if table.rows[now] != table.rows[last]]
    return [
        replace(table, rows=table.rows[start:end], lines=table.lines[start:end])
        for start, end in pairwise([0, *starts, len(table.rows)])
    ]


def columns_by_role(table: Table, top: int) -> dict[str, list[int]]:
    """Columns that are empty below the heading are left out."""
    roles: dict[str, list[int]] = {}
    below = table.rows[top + 1 :]
    for column, heading in enumerate(table.rows[top]):
        if (role := role_of(heading)) and any(cell(row, column) for row in below):
            roles.setdefault(role, []).append(column)
    # Microsoft Forms numbers its responses under "Id", and Canvas its users.
    is_form = {"starttime", "completiontime"} <= set(map(squeezed, table.rows[top]))
    own = roles.pop("own id", None)
    if own and "id" not in roles and not is_form:
        roles["id"] = own
    return roles


def body(table: Table, top: int, roles: dict[str, list[int]]) -> Iterator[tuple[int, list[str]]]:
    """The rows that stand for people: not gaps, repeated headings, averages or test students."""
    headings = table.rows[top]
    named = ("id", "email", "username", "name", "last name")
    columns = {0, *(column for role in named for column in roles.get(role, ()))}
    for index in range(top + 1, len(table.rows)):
        row = table.rows[index]
        if "".join(row).strip() and row != headings and not _is_furniture(row, columns, roles):
            yield index, row


def _is_furniture(row: Sequence[str], columns: set[int], roles: dict[str, list[int]]) -> bool:
    labels = [text for column in columns if (text := cell(row, column))]
    if "(read only)" in row:  # Canvas's points possible, in any language
        return True
    is_called_test = "Student, Test" in row or ("Test" in row and "Student" in row)
    if is_called_test and any(re.fullmatch("[0-9a-f]{12,}", text) for text in labels):
        return True  # Canvas's test student, whose login is a hash
    if not labels:
        return any(text.strip().lower() in ("manual posting", "muted") for text in row)
    if not any(_NOT_A_STUDENT.fullmatch(text) for text in labels):
        return False
    # Somebody's id may be "count", or their name Test Student, but not both.
    ids = [cell(row, column) for column in roles.get("id") or roles.get("username") or ()]
    ids += [cell(row, column) for column in roles.get("email", ())]
    if not any(ids) or any(text.endswith("_previewuser") for text in labels):
        return True
    words = [text for text in labels if re.search(r"[^\W\d]", text)]
    return all(map(_NOT_A_STUDENT.fullmatch, (*words, *filter(None, ids))))


def clean_identity(text: str) -> str:
    """An id without what spreadsheets add to it, or the # that Brightspace does."""
    if text.isalnum() and text.isascii():
        return text
    text = unicodedata.normalize("NFC", re.sub("[\u200b-\u200f\u2060]", "", text)).strip()
    dressed = re.fullmatch(r"""="(.*)"|'(.+)|(\d+)[.,]0+|#(\w*[\da-z]\w*)""", text)
    return "".join(dressed.groups("")).strip() if dressed else text
