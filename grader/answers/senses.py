"""Words and arrows that carry a sign."""

from __future__ import annotations

import re
from functools import lru_cache

from grader.answers.entry import Reading, Unreadable
from grader.key.model import OPPOSITE, Sense

_WORDS: dict[Sense, str] = {
    "anticlockwise": r"(?:anti|counter)[- ]?clock ?wise|a\.?c\.?w\.?|c\.?c\.?w\.?",
    "clockwise": r"clock ?wise|c\.?w\.?",
    "up": r"up(?:wards?)?",
    "down": r"down(?:wards?)?",
    "left": r"left(?:wards?)?",
    "right": r"right(?:wards?)?",
    "tension": r"tension|tensile|tens\.?|tie",
    "compression": r"compression|compressive|compr?\.?|strut",
    "sagging": r"sagging|sag",
    "hogging": r"hogging|hog",
}
_ARROWS: dict[Sense, str] = {
    "anticlockwise": "[↺⟲↶⥀]",
    "clockwise": "[↻⟳↷⥁]",
    "up": "[↑⬆⇑⇧▲]",
    "down": "[↓⬇⇓⇩▼]",
    "left": "[←⬅⇐⟵]|<-+(?![ \\d])",
    "right": "[→➡⟶]|-+>",
}
_LEAD = r"(?:(?:acting|directed|pointing|in|to|towards|the|vertically|horizontally|i\.e\.) )*"


def _phrase(sense: Sense) -> str:
    words = rf"(?<![a-z]){_LEAD}(?:{_WORDS[sense]})(?: direction| sense| moment| force)?(?![a-z])"
    either = f"{words}|{_ARROWS[sense]}" if sense in _ARROWS else words
    return rf"\( ?(?:{either}) ?\)|{either}"


_AT_AN_END = [
    (sense, re.compile(rf"^(?:{_phrase(sense)}),? ?|(?:,| -)? ?(?:{_phrase(sense)})$", re.I))
    for sense in _WORDS
]
_ANY = re.compile("|".join([*_WORDS.values(), *_ARROWS.values()]), re.I)
_LETTER = re.compile(r",? ?\(([TCtc])\)$|(?:,? |(?<=[\dN]))([TC])$")
# In a label, left and right say where, not which way.
_IN_A_LABEL = [
    (sense, re.compile(rf"\b(?:{words})\b", re.I))
    for sense, words in _WORDS.items()
    if sense not in ("left", "right")
]


def split_senses(text: str, *, letters: bool) -> tuple[str, set[Sense]]:
    """The text without the directions at its ends. With `letters`, T and C are directions."""
    senses: set[Sense] = set()
    if letters and (letter := _LETTER.search(text)):
        senses.add("tension" if (letter[1] or letter[2]) in "Tt" else "compression")
        text = text[: letter.start()]
    before = None
    while text != before and _mentions_one(text.strip("0123456789.,")):
        before = text
        for sense, pattern in _AT_AN_END:
            text, count = pattern.subn("", text)
            if count:
                senses.add(sense)
    return text, senses


@lru_cache(maxsize=1024)
def _mentions_one(text: str) -> bool:
    return _ANY.search(text) is not None


def senses_in_label(label: str) -> set[Sense]:
    return {sense for sense, pattern in _IN_A_LABEL if pattern.search(label)}


def directed(readings: list[Reading], senses: set[Sense], positive: Sense | None) -> list[Reading]:
    """The readings with the sign that the direction gives them."""
    if len(senses) > 1:
        raise Unreadable("It names more than one direction.")
    (sense,) = senses
    if positive is None:
        raise Unreadable(
            f"The sign depends on '{sense}', and this part declares no positive sense."
        )
    if sense not in (positive, OPPOSITE[positive]):
        raise Unreadable(f"It says '{sense}', but this part takes {positive} as positive.")
    signed = []
    for reading in readings:
        flipped = reading._replace(number=reading.number.copy_negate())
        if reading.number >= 0:
            signed.append(reading if sense == positive else flipped)
        else:
            # "-5 hogging" most likely says one thing twice; "-5 sagging" contradicts itself.
            signed += [reading, flipped._replace(likely=reading.likely and sense == positive)]
    return signed
