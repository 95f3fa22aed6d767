"""A typed answer as an `Entry`. Whatever is not understood in full is unreadable."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache

from grader.answers.amounts import RANGE, read_amount
from grader.answers.arithmetic import NOT_A_NUMBER
from grader.answers.entry import BLANK, DecimalMark, Entry, Reading, Unreadable
from grader.answers.numerals import count_figures
from grader.answers.senses import directed, senses_in_label, split_senses
from grader.answers.spellings import read_units
from grader.answers.tidying import SEVERAL, is_blank, refuse_damage, tidy
from grader.key import Sense
from notation.units import Unit

# Most answers are one numeral with, at most, a unit. These need no parser.
_SIMPLE = re.compile(r"([-−]?)([0-9]{1,15})(?:([.,])([0-9]{1,20}))?( ?[^\W\d][^\d=]{0,20}[2-4]?)?")
_HEDGE = re.compile(r";|±|∓|\+ ?/? ?-(?= ?[\d.])|\b(?:or|and|either)\b(?! [^()]*\)$)", re.I)
_LIMIT = re.compile(r"(?<![-=])>|<(?!-+(?![ \d]))|[≤≥≠⩽⩾]|!=|=/=|\bbetween\b", re.I)
_EQUALS = re.compile(
    r" ?(?:=>|~=|=~|:=|==?|⇒|(?<=[^\d\s]) ?[~:]|(?<=[^\W\d]\d):|(?<=[^\W\d]\d\d):) ?"
)
# Labels that need no equals sign: (a), 1a., Q1a, R_A.
_LABEL = re.compile(
    r"^(?:\(?(?:q?\d+ ?\(?)?[a-z]\)[.:]?|\d+[a-z]\.|q\d+[a-z]\.?|[^\W\d]_\w+(?= -?\d)) (?=\S)", re.I
)
_ROUGHLY = re.compile(
    r"^(?:~|∴|approx(?:\.|imately)?|about|around|roughly|ca?\.|ans(?:wer)?\b\.?) ?", re.I
)
_FULL_STOP = re.compile(r"(?<=[^.\s]) ?[.,]$")
_ZERO = re.compile(r"^zero\b", re.I)
_SIGN_WORD = re.compile(r"^(?:minus|negative) (?=[\d.])", re.I)
_PRECISION = re.compile(
    r",? ?\(?(?:(?:correct |rounded )?to |(?<=[ (]))"
    r"\d ?(?:s\.? ?f\.?|d\.? ?p\.?|sig\w*\.? ?fig\w*\.?|decimal places?)\)?$"
    r"| \(?(?:approx(?:\.|imately)?|rounded|no units?|dimensionless|unitless)\)?$| \(-\)$",
    re.I,
)
_DENIAL = re.compile(
    r"\b(?:not|no|never|maybe|perhaps|if|unless|than|wrong|magnitude|abs|see|page)\b|n't|\?|\|",
    re.I,
)
_ANSWER_THEN_LABEL = re.compile(
    r"(?:^[-+]?[\d.,]*\d[^*/+(]*[ ,&]|\d[^()]*, ?)[^\W\d][\w']*(?:\(\w+\))?$"
)
_ANSWER_THEN_PLACE = re.compile(r"\W*\d.*(?:@|\s(?:at|when|where|for|with)\s)", re.I)
_UNKNOWN_IN_A_SUM = re.compile(r"[^\W\d]\w* ?[-+] ?[\d.]|\d ?[-+] ?[^\W\d]")


def read_number(
    typed: str, asked: Unit, positive: Sense | None = None, mark: DecimalMark | None = None
) -> Entry:
    """`asked` only settles spellings, such as C for °C; a bare number is left without a unit."""
    if not typed:
        return BLANK
    if (simple := _SIMPLE.fullmatch(typed)) and (entry := _simple(simple, asked, mark)):
        return entry
    return _read_in_full(typed, asked, positive, mark)


def _simple(found: re.Match[str], asked: Unit, mark: DecimalMark | None) -> Entry | None:
    sign, whole, separator, fraction, suffix = found.groups("")
    unit = _just_a_unit(suffix, asked) if suffix else None
    may_group = len(fraction) == 3 and len(whole) < 4 and whole[0] != "0"
    if (suffix and not unit) or (may_group and (separator == "," or mark == "comma")):
        return None
    digits = f"{whole}.{fraction}" if fraction else whole
    reading = Reading(Decimal(f"-{digits}" if sign else digits), unit, count_figures(digits))
    if may_group and mark is None:
        thousands = Decimal(f"{sign and '-'}{whole}{fraction}")
        return Entry((reading, Reading(thousands, unit, reading.figures, likely=False)))
    return Entry((reading,))


@lru_cache(maxsize=1024)
def _just_a_unit(suffix: str, asked: Unit) -> Unit | None:
    """The unit, if what follows a number is that alone and has one meaning."""
    readings = _read_in_full(f"7{suffix}", asked, None, None).readings
    is_plain = len(readings) == 1 and readings[0].number == 7 and readings[0].figures
    return readings[0].unit if is_plain else None


def _read_in_full(
    typed: str, asked: Unit, positive: Sense | None, mark: DecimalMark | None
) -> Entry:
    try:
        text = tidy(typed)
        if is_blank(text):
            return BLANK
        if text.lower() in ("none", "nil", "nothing"):
            return Entry(may_be_zero=True)
        refuse_damage(text)
        return _entry(text, asked, positive, mark)
    except Unreadable as fault:
        return Entry(fault=str(fault))


def _entry(text: str, asked: Unit, positive: Sense | None, mark: DecimalMark | None) -> Entry:
    text = text.rstrip("; ")
    if _HEDGE.search(text):
        raise Unreadable(RANGE if re.search(r"\d ?(±|\+ ?/? ?-)|between", text) else SEVERAL)
    if _LIMIT.search(text):
        raise Unreadable(RANGE)
    *steps, last = _steps(_LABEL.sub("", text))
    last, senses = _bare(last, asked)
    readings = read_amount(last, asked, mark)
    if steps and not readings[0].number and _is_unsolved(steps[-1], asked, mark):
        raise Unreadable("It is an equation that has not been solved.")
    for step in steps:
        values, named_senses = _earlier_step(step, asked, mark)
        readings += values
        senses |= named_senses
    if senses:
        readings = directed(readings, senses, positive)
    entry = Entry(tuple(sorted(dict.fromkeys(readings), key=lambda reading: not reading.likely)))
    if steps and (named := re.search(r"\(([^()]+)\)$| in (\S+)$", steps[0])):
        with suppress(Unreadable):
            return entry.perhaps_in(read_units(named[1] or named[2], asked)[0])
    return entry


def _steps(text: str) -> list[str]:
    """The sides of "R = 55/2 = 27.5". An equals sign within brackets parts nothing."""
    steps, start = [], 0
    for sign in _EQUALS.finditer(text):
        before = text[start : sign.start()]
        if before.count("(") <= before.count(")"):
            steps.append(before)
            start = sign.end()
    return [*filter(None, steps), text[start:]]


def _bare(text: str, asked: Unit) -> tuple[str, set[Sense]]:
    """The amount alone, and the directions that stood beside it."""
    text = _PRECISION.sub("", _FULL_STOP.sub("", text))
    letters = not any(symbol.endswith(("K", "C", "F")) for symbol, _ in asked.factors)
    text, senses = split_senses(text, letters=letters)
    text = (_PRECISION.sub("", text) if senses else text).strip()
    if not text[:1].isdigit():
        text = _ZERO.sub("0", _SIGN_WORD.sub("-", _ROUGHLY.sub("", text)))
    if not text:
        raise Unreadable(NOT_A_NUMBER)
    return text, senses


@lru_cache(maxsize=1024)  # a class uses few labels
def _earlier_step(
    step: str, asked: Unit, mark: DecimalMark | None
) -> tuple[tuple[Reading, ...], frozenset[Sense]]:
    return tuple(_earlier_value(step, asked, mark)), frozenset(senses_in_label(step))


def _earlier_value(step: str, asked: Unit, mark: DecimalMark | None) -> list[Reading]:
    """Labels and working are passed over. A plain value counts as much as the last one."""
    if _DENIAL.search(step) or re.fullmatch(r"- ?[^\W\d]\w?(?:_\w+)?", step):
        raise Unreadable("What stands before the number may change its meaning.")
    fitting = _fitting(step, asked, mark)
    if not fitting and _is_answer_then_label(step, asked, mark):
        raise Unreadable(SEVERAL)
    return [reading for reading in fitting if reading.figures is not None]


def _fitting(text: str, asked: Unit, mark: DecimalMark | None) -> list[Reading]:
    """The readings that could answer the part, if there are any."""
    try:
        readings = read_amount(text, asked, mark)
    except Unreadable:
        return []
    return [r for r in readings if r.unit is None or r.unit.dimension == asked.dimension]


def _is_answer_then_label(step: str, asked: Unit, mark: DecimalMark | None) -> bool:
    """As in "48 kN*m at x = 3", where the last number is not the answer."""
    if _ANSWER_THEN_LABEL.search(step) or _ANSWER_THEN_PLACE.match(step):
        return True
    start = step.rpartition(" ")[0]
    return bool(start) and any(reading.unit for reading in _fitting(start, asked, mark))


def _is_unsolved(side: str, asked: Unit, mark: DecimalMark | None) -> bool:
    """The left of "M - 48 = 0"."""
    return bool(_UNKNOWN_IN_A_SUM.search(side)) and not _fitting(side, asked, mark)
