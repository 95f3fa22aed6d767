"""Whose row this is. A doubtful row is reported, and is never given to the likeliest student."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from grader.key import Student
from grader.sheets.headings import clean_identity, squeezed
from notation.errors import UnitloadError, suggest

_NOBODY = ("", "-", "anonymous")


@dataclass(frozen=True, slots=True)
class Match:
    id: str | None
    remark: str = ""  # why nobody was found, or what was odd about the one who was


class Register:
    def __init__(self, students: Sequence[Student], aliases: Mapping[str, str]) -> None:
        self._names = {student.id: student.name for student in students}
        for id_ in aliases.values():
            if id_ not in self._names:
                raise UnitloadError(f"the key has no student '{id_}'", suggest(id_, self._names))
        self._aliases = {clean_identity(text).casefold(): id_ for text, id_ in aliases.items()}

        def index(text_of: Callable[[Student], str]) -> dict[str, list[str]]:
            found: dict[str, list[str]] = {}
            for student in students:
                if text := text_of(student).casefold():
                    found.setdefault(text, []).append(student.id)
            return found

        self._by_role = {
            "id": index(lambda s: s.id),
            "email": index(lambda s: s.email),
            "username": index(lambda s: s.username),
        }
        self._by_number = index(lambda s: _number(s.id))
        self._by_name = index(lambda s: _name_key(s.name))
        self._by_mailbox = index(lambda s: "" if s.username else s.email.partition("@")[0])
        self._without_email = index(lambda s: "" if s.email else s.username or s.id)

    def match(
        self, given: Sequence[tuple[str, str]], name: str, *, zeros_lost: bool = False
    ) -> Match:
        """`given` holds the role and the text of each cell that may identify the student.

        With `zeros_lost`, 123 may be 0123 even if 123 is itself an id.
        """
        texts = [(role, clean_identity(text)) for role, text in given]
        texts = [(role, text) for role, text in texts if text.lower() not in _NOBODY]
        for text in (*(text for _, text in texts), name):
            if alias := self._aliases.get(text.casefold()):
                return Match(alias)
        found = [(text, self._candidates(role, text, zeros_lost)) for role, text in texts]
        known = [set(ids) for _, ids in found if ids]
        agreed = set.intersection(*known) if known else set()
        said = " / ".join([*(text for text, _ in found), *filter(None, [name])])
        if not known:
            return Match(None, f"{said} is not in the key" if found else f"no id is given ({said})")
        if len(agreed) > 1:
            agreed = agreed.intersection(self._by_name.get(_name_key(name), ())) or agreed
        if len(agreed) != 1:
            ids = " or ".join(sorted(agreed or set.union(*known)))
            return Match(None, f"{said} could be {ids}")
        (id_,) = agreed
        namesakes = self._by_name.get(_name_key(name)) if name != self._names[id_] else None
        if namesakes and id_ not in namesakes and len(known) == 1:
            return Match(None, f"{said} has the id of {id_} but the name of {namesakes[0]}")
        if strangers := [text for text, ids in found if not ids and text.isdigit()]:
            return Match(id_, f"{strangers[0]} is not in the key; {said} was taken to be {id_}")
        return Match(id_)

    def recognises(self, text: str) -> bool:
        """Whether this names a student, and is too long to be a row's number or an answer."""
        text = clean_identity(text)
        return len(text) > 4 and bool(self._candidates("id", text, zeros_lost=False))

    def _candidates(self, role: str, text: str, zeros_lost: bool) -> list[str]:
        if role == "name":
            return self._by_name.get(_name_key(text), [])
        if role == "id" and text in self._names:
            return self._by_number.get(text, [text]) if zeros_lost else [text]
        folded = text.casefold()
        for index in (self._by_role[role], *self._by_role.values(), self._by_mailbox):
            if folded in index:
                return index[folded]
        if "@" in text:
            return self._without_email.get(folded.partition("@")[0], [])
        return self._by_number.get(_number(text), [])


def _number(id_: str) -> str:
    """An id of digits, without the zeros that a spreadsheet drops or the commas that it adds."""
    if re.fullmatch(r"\d+|\d{1,3}(?:[ ,\xa0\u202f]\d{3})+", id_):
        return re.sub(r"\D", "", id_).lstrip("0") or "0"
    return ""


def _name_key(name: str) -> str:
    return " ".join(sorted(map(squeezed, name.replace(",", " ").split())))
