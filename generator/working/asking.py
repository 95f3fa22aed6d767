"""The method and the symbol of a part: those that it names, or else those in its wording."""

from __future__ import annotations

import re
from functools import lru_cache

from generator.questions.methods import Method
from generator.questions.question import Part, Question

_PHRASES: dict[Method, str] = {
    "unit-load": r"unit[- ]load|unit couple",
    "complementary-energy": r"complementary energy",
    "castigliano": r"castigliano|least work|differentiat\w+ (it|(the|this|that) (strain )?energy)",
    "strain-energy": r"(equat\w+|use|using) (the|this|that) (strain )?energy",
    "double-integration": r"double integration|macaulay|integrat\w+ twice",
    "displacement": r"(displacement|stiffness) method",
    "reciprocal": r"reciproc(al theorem|ity)|maxwell|betti",
    "virtual-displacement": r"virtual (work|displacement|rotation|hinge)|imagin\w+ a hinge",
    "joints": r"method of joints",
}
_AGAIN = re.compile(r"same (way|method)|likewise|similarly", re.I)
_SOUGHT = re.compile(
    r"\b(?:find|calculate|determine) "
    r"(?:the (?:(?!(?:at|about|along|of|in|on|for|from|to|with|when|if) )[a-z-]+ )+)?"
    r"\$((?:\\[A-Za-z]+|[A-Za-z])(?:_\w|_\{\w+\})?)\$(?=[.,;]| [a-z])",
    re.I,
)
_FORBIDDEN = re.compile(r"\b(without|not|instead of|rather than)\b[^.,;]*", re.I)


@lru_cache(maxsize=1024)
def method_of(question: Question, part: Part) -> Method | None:
    if part.method:
        return part.method
    words = _FORBIDDEN.sub("", _words(part))
    for method, phrase in _PHRASES.items():
        if re.search(phrase, words, re.I):
            return method
    place = question.parts.index(part)
    return (
        method_of(question, question.parts[place - 1]) if place and _AGAIN.search(words) else None
    )


@lru_cache(maxsize=1024)
def symbol_in(question: Question, part: Part) -> str:
    """Such as the J of 'Find the torsion constant $J$.' It may be empty."""
    match = _SOUGHT.search(_words(part))
    taken = {*question.params, *(name for own in question.layouts.values() for name in own.lets)}
    bare = {re.sub("[{}]", "", question.symbol(name)) for name in taken}
    return part.symbol or (match[1] if match and re.sub("[{}]", "", match[1]) not in bare else "")


def _words(part: Part) -> str:
    return " ".join(" ".join(part.ask.pieces).split())
