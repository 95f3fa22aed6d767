"""When an attempt was handed in. Times serve only to put attempts in order."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import datetime, timedelta

from grader.sheets.headings import squeezed

# How each month's name starts in English, German, French, Spanish, Italian, Portuguese and Dutch.
_MONTHS = (
    "jan|ene|gen",
    "fe[bv]",
    "mar|mrz|maa|mrt",
    "apr|avr|abr",
    "ma[yig]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "se[pt]",
    "o[ckut]t",
    "nov",
    "de[cz]|dic",
)
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?m\.?)?", re.I)
_ZONE = re.compile(r"\s*(?:gmt|utc)?\s*([-+])(\d\d?)(?::?(\d\d))?\s*$", re.I)
_YEAR_LAST = re.compile(r"(?<!\d)(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)")
_SERIAL = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?")


def date_orders(texts: Iterable[str]) -> tuple[bool, ...]:
    """Whether the day comes first in a column's dates: both, if nothing in it settles that."""
    dates = [date for text in texts if (date := _YEAR_LAST.search(text))]
    if any(int(date[1]) > 12 or "." in date[0] for date in dates):
        return (True,)
    return (False,) if any(int(date[2]) > 12 for date in dates) else (True, False)


def read_time(text: str, *, day_first: bool) -> datetime | None:
    if _SERIAL.fullmatch(text):
        return datetime(1899, 12, 30) + timedelta(days=float(text.replace(",", ".")))
    elapsed = timedelta()
    if clock := _CLOCK.search(text):
        hours = int(clock[1]) % 12 + 12 * (clock[4] in "pP") if clock[4] else int(clock[1])
        elapsed = timedelta(hours=hours, minutes=int(clock[2]), seconds=int(clock[3] or 0))
        if zone := _ZONE.match(text, clock.end()):
            offset = timedelta(hours=int(zone[2]), minutes=int(zone[3] or 0))
            elapsed -= offset if zone[1] == "+" else -offset
        text = text[: clock.start()] + " " + ("" if zone else text[clock.end() :])
    try:
        return _date(text, day_first) + elapsed
    except (ValueError, IndexError, OverflowError):
        return None


def _date(text: str, day_first: bool) -> datetime:
    if not text.strip():
        raise ValueError("there is no date")
    if date := _YEAR_FIRST.search(text):
        return datetime(int(date[1]), int(date[2]), int(date[3]))
    if date := _YEAR_LAST.search(text):
        day, month = (date[1], date[2]) if day_first else (date[2], date[1])
        return datetime(2000 + int(date[3]) % 100, int(month), int(day))
    words = [squeezed(word) for word in re.findall(r"[^\W\d]+", text)]
    months = [n for word in words for n, start in enumerate(_MONTHS, 1) if re.match(start, word)]
    day, year = re.findall(r"\d+", text)[:2]
    return datetime(2000 + int(year) % 100, months[-1], int(day))  # last, for "mardi 12 mai"
