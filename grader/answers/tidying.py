"""Bringing the many ways of typing one character down to one, and spotting what is no answer."""

from __future__ import annotations

import re
import unicodedata

from grader.answers.entry import Unreadable
from notation.numbers import lower_superscripts

MAX_LENGTH = 200
SEVERAL = "It gives more than one answer."

# Before NFKC, which would turn º into o, ˚ into a space and 3½ into 31/2.
_BEFORE = str.maketrans(
    {
        **dict.fromkeys("º˚∘", "°"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0e\ufe0f", ""),
        **dict.fromkeys("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069", ""),
        **dict.fromkeys("´`", "'"),
        **{c: f" {unicodedata.normalize('NFKC', c)}" for c in "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"},
    }
)
_AFTER = str.maketrans(
    {
        **dict.fromkeys("−‐‑‒–—―⁃➖ー˗", "-"),
        **dict.fromkeys("×✕✖⨯∗", "*"),
        **dict.fromkeys("⋅∙•・", "·"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("‘’′", "'"),
        **dict.fromkeys("“”", '"'),
        **dict.fromkeys("≈≃≅≒", "="),
        **dict.fromkeys("∼〜", "~"),
        **{"٫": ".", "٬": "'", "。": ".", "π": "pi", "[": "(", "]": ")", "{": "(", "}": ")"},
    }
)
_LATEX = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^\$+(.*?)\$+|^\\[(\[](.*?)\\[)\]]", r"\1\2"),
        (r"\\(?:text|mathrm|rm)\s*\{([^{}]*)\}", r" \1"),
        (r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"((\1)/(\2))"),
        (r"\\(?:times|cdot)", "*"),
        (r"\^\s*(?:\\circ|\{\\circ\})", "°"),
        (r"\\approx", "="),
        (r"\\mu\s*", "µ"),
        (r"\\left(?=\W)|\\right(?=\W)", ""),
        (r"\\(?=pi|sqrt|sin|cos|tan|%)", ""),
        (r"\\[,;: ]", " "),
        (r"\{,\}", ","),
    )
]
_RAISED_FRACTION = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)[⁄/]([₀-₉]+)")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")
_WRAPPED = re.compile(r"""=?"([^"]*)"|'([^']*)'|'(.*)""", re.S)
_NOT_ATTEMPTED = re.compile(
    r"[-_.?/ ]*|[(<]?(?:n\.? ?/? ?a\.?|blank|skip(?:ped)?|unanswered|no (?:answer|response|attempt)"
    r"|not (?:answered|attempted)|did not (?:answer|attempt))\.?[)>]?",
    re.I,
)
_MONTH = r"(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DAMAGE = [
    (re.compile(pattern, re.I), why)
    for pattern, why in (
        (
            r"^#|^err:\d+$|^(?:true|false)$",
            "A spreadsheet has replaced the answer. Look at the original.",
        ),
        (
            rf"^\d\d?[-/. ]+{_MONTH}(?:[-/ ]\d+)?$|^{_MONTH}[-/ ]\d+$"
            r"|^\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?$"
            r"|^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2})(?:[ T]\d\d?:.*)?$",
            "It is a date or a time, which a spreadsheet may have made from a fraction or a "
            "decimal. Look at the original.",
        ),
        (
            "^\\? ?[\\d.]|\ufffd|â[ˆ€^]|Â|Ã",
            "A character, perhaps a minus sign, was lost when the file was saved.",
        ),
    )
]


def tidy(typed: str) -> str:
    """One line, with ASCII digits and signs, single spaces, and no guard or quotes round it."""
    if len(typed.strip()) > MAX_LENGTH:
        raise Unreadable(f"It is longer than {MAX_LENGTH} characters.")
    text = typed.strip()
    if "\\" in text or text.startswith("$"):
        for pattern, plain in _LATEX:
            text = pattern.sub(plain, text)
    if not text.isascii():
        text = _RAISED_FRACTION.sub(lambda m: " " + unicodedata.normalize("NFKC", m[0]), text)
        text = unicodedata.normalize("NFKC", lower_superscripts(text).translate(_BEFORE))
        text = _OTHER_DIGIT.sub(lambda digit: str(int(digit[0])), text)
    text = text.translate(_AFTER).strip()
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[1] or wrapped[2] or wrapped[3] or ""
    if not text.isprintable():
        # Lines or tabs between digits part two answers; they never group thousands.
        text = re.sub(r"(?<=\d) *[\t\n\r\v\f\u2028]\s*(?=[-+(]? ?[\d.])", ";", text)
        text = re.sub(r"(?<=[^\s=:])\s*[\n\r]\s*(?=[^\s=~].*\d|\d)", ";", text)
    return " ".join(text.split())


def is_blank(text: str) -> bool:
    return _NOT_ATTEMPTED.fullmatch(text) is not None


def refuse_damage(text: str) -> None:
    for pattern, why in _DAMAGE:
        if pattern.search(text):
            raise Unreadable(why)
