"""Which parts a heading, or the text of a question, names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from grader.key import Key
from grader.sheets.headings import squeezed
from notation.errors import UnitloadError, suggest

_T = TypeVar("_T")

_WORDS = r"(?:(?:answer|ans|response)(?: to| for)?[\s_:]*)?(?:q(?:uestion|n|u)?|part|problem)"
_LEAD = re.compile(
    rf"[\s*#(\[]*(?:{_WORDS}|ans(?:wer)?(?: to| for)?)?[\s._#]*0*([0-9]{{1,4}})(?![0-9])", re.I
)
_FORM_NUMBER = re.compile(r"q?\d+[.):] +", re.I)  # "3. 1b. Moment"
_SUFFIXES = [
    re.compile(pattern, re.I)
    for pattern in (
        r"[.\-_]?(\w+ ?\(\w+\))",  # 1a(i)
        r"\.(\d+ \w)(?=\s*$|\s*[).:(\[-])",  # 1.2 a
        r"[.\-_]?(\w+)",  # 1a, 1.a
        r"[.\-_]?([^\W_]+)",  # 1a_reaction
        r"[\s.\-_,:)]*(?:part\s*)?[(\[]\s*(\w+)\s*[)\]]",  # 1 (a)
        r"[\s.\-_,:]*part\s*(\w+)",  # 1 part a
        r"[\s.\-)]+(\w+)(?=\s*$|\s*[).:(\[-])",  # 1 a), but not "1. A beam"
    )
]
# Further on, a bare 2a may well be a length.
_NAMED_LATER = re.compile(
    rf"\b(?={_WORDS}[\s.]*\d)|(?=[(\[]\d\w+[)\]])|(?<=[-:|] )(?=\d\w+$)", re.I
)
# 1.2 or 1(ii) for 1b, but not "1.2 m from the end".
_COUNTED = re.compile(r"(?:[._-]([1-9])|[ .]?\(?(i{1,3}|iv|vi{0,3})\)?)(?=$|[.:] | ?[(\[])", re.I)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii")
_ANYWHERE = re.compile(r"(?<![\w.])(?=q?\d)", re.I)


@dataclass(frozen=True, slots=True)
class Named:
    parts: tuple[int, ...]  # places in `Key.parts`
    rest: str  # the text after the label
    is_question: bool = False  # only a question's number was given


class Labels:
    def __init__(self, key: Key) -> None:
        self.parts = key.parts
        self._exact = {part.label: place for place, part in enumerate(key.parts)}
        self._questions = {
            question.number: tuple(self._exact[part.label] for part in question.parts)
            for question in key.questions
        }
        self._ungrouped = {q.number for q in key.questions if "." not in q.parts[0].label}
        self._suffixes = _unique(
            ((number, squeezed(key.parts[place].label.removeprefix(str(number)))), place)
            for number, places in self._questions.items()
            for place in places
        )
        self._asks = _unique((squeezed(part.ask), place) for place, part in enumerate(key.parts))

    def named_by(self, text: str) -> Named | None:
        text = " ".join(text.split())
        if text in self._exact:
            return Named((self._exact[text],), "")
        found = self._at(text, 0)
        if found and not found.is_question:
            return found
        starts = [numbered.end()] if (numbered := _FORM_NUMBER.match(text)) else []
        for start in [*starts, *(match.start() for match in _NAMED_LATER.finditer(text[:300]))]:
            later = self._at(text, start)
            if later and not later.is_question:
                return later
        if (words := squeezed(text[:1000])) and words in self._asks:
            return Named((self._asks[words],), "")
        return found

    def mentioned_in(self, text: str) -> tuple[int, ...]:
        found = (self._at(text, match.start()) for match in _ANYWHERE.finditer(text))
        return tuple(dict.fromkeys(n.parts[0] for n in found if n and not n.is_question))

    def required(self, text: str) -> tuple[int, ...]:
        """The parts that a marker means by "1a", "1a,1b" or "2"."""
        places: list[int] = []
        for label in text.split(","):
            found = self.named_by(label)
            # 1.2 is the second of the items that question 1 groups: 1.2a, 1.2b...
            item = re.compile(rf"{re.escape(label.strip())}[^\W\d]\w*")
            named = [place for name, place in self._exact.items() if item.fullmatch(name)]
            if found and not found.rest.strip():
                places += found.parts
            elif named and "." in label:
                places += named
            else:
                raise UnitloadError(
                    f"the exam has no part '{label.strip()}'", suggest(label, self._exact)
                )
        return tuple(places)

    def _at(self, text: str, start: int) -> Named | None:
        lead = _LEAD.match(text, start)
        if lead is None or (number := int(lead[1])) not in self._questions:
            return None
        for pattern in _SUFFIXES:
            suffix = pattern.match(text, lead.end())
            if suffix and (number, squeezed(suffix[1])) in self._suffixes:
                return Named((self._suffixes[number, squeezed(suffix[1])],), text[suffix.end() :])
        rest = text[lead.end() :]
        if number in self._ungrouped and (counted := _COUNTED.match(rest)):
            place = int(counted[1]) - 1 if counted[1] else _ROMAN.index(counted[2].lower())
            parts = self._questions[number][place : place + 1]
            return Named(parts, rest[counted.end() :]) if parts else None
        if re.match(r"[.\-_]?\w|\s*\([a-z]\)|\s[a-z]\)?$", rest):  # a part that the exam lacks
            return None
        return Named(self._questions[number], rest, is_question=True)


def _unique(pairs: Iterable[tuple[_T, int]]) -> dict[_T, int]:
    listed = list(pairs)
    counts = Counter(name for name, _ in listed)
    return {name: place for name, place in listed if counts[name] == 1}
