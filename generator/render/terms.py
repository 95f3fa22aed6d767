"""Cutting long maths into terms, between which a line may break."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

Joint = Literal["start", "relation", "sign", "gap"]

_LANDMARK = re.compile(
    r"\\(?:left|right|[bB]igg?[lr]?)(?![A-Za-z])\s*(?:\\[A-Za-z]+|\\?.)|\\[A-Za-z]+|\\.|[-+={}()\[\]]"
)
_RELATIONS = {"=", r"\approx", r"\Rightarrow", r"\implies", r"\le", r"\ge", r"\leq", r"\geq"}
_SIGNS = {"+", "-", r"\pm", r"\mp"}
_GAPS = {r"\quad", r"\qquad"}
_NO_OPERAND = re.compile(
    r"(?:[-+=(\[,/^_<>]|\\(?:times|cdot|pm|approx|q?quad|not|[lg]eq?|Rightarrow)|^)(?:\s|\\[,;])*$"
)
_STRETCHY = re.compile(r"\\(left|right)(?![A-Za-z])")


def terms_of(latex: str, long_bracket: int) -> Iterator[tuple[Joint, str]]:
    """Each term, and what joins it to the one before.

    A bracket with at least `long_bracket` characters of source inside it is cut up too.
    """
    marks = list(_LANDMARK.finditer(latex))
    closes = _closers(marks)
    joint: Joint = "start"
    term, start, at = "", 0, 0
    while at < len(marks):
        mark = marks[at]
        if at in closes and not _may_break_within(latex, mark, marks[closes[at]], long_bracket):
            at = closes[at]
        elif stretchy := _STRETCHY.match(mark[0]):
            term += latex[start : mark.start()] + (r"\biggl" if at in closes else r"\biggr")
            start = mark.start() + stretchy.end()
        elif following := _break_before(latex, mark):
            yield joint, term + latex[start : mark.start()]
            joint, term = following, ""
            start = mark.end() if mark[0] in _GAPS else mark.start()
        at += 1
    yield joint, term + latex[start:]


def _closers(marks: list[re.Match[str]]) -> dict[int, int]:
    """For each mark that opens a group or a bracket, the one that closes it."""
    closes: dict[int, int] = {}
    opened: list[tuple[int, bool]] = []  # brackets need not pair up, as in [0, L); groups must
    for at, mark in enumerate(marks):
        token = mark[0]
        stretchy = _STRETCHY.match(token)
        if token in ("{", r"\begin") or (stretchy and stretchy[1] == "left"):
            opened.append((at, True))
        elif token in ("}", r"\end") or stretchy:
            while opened and not opened[-1][1]:
                opened.pop()
            if opened:
                closes[opened.pop()[0]] = at
        elif token[-1] in "([":
            opened.append((at, False))
        elif token[-1] in ")]" and opened and not opened[-1][1]:
            closes[opened.pop()[0]] = at
    return closes


def _may_break_within(latex: str, opener: re.Match[str], closer: re.Match[str], long: int) -> bool:
    inside = latex[opener.end() : closer.start()]
    if opener[0] in ("{", r"\begin") or len(inside) < long:
        return False
    return r"\begin" not in inside and r"\middle" not in inside


def _break_before(latex: str, mark: re.Match[str]) -> Joint | None:
    if mark[0] in _GAPS:
        return "gap"
    if mark[0] not in _RELATIONS and mark[0] not in _SIGNS:
        return None
    if _NO_OPERAND.search(latex[max(0, mark.start() - 16) : mark.start()]):
        return None
    return "sign" if mark[0] in _SIGNS else "relation"
