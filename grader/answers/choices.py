"""A typed choice: its letter, its words, or both."""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.answers.entry import BLANK, Entry, Unreadable
from grader.answers.tidying import MAX_LENGTH, is_blank, tidy
from grader.key import option_letter

_LETTERED = re.compile(r"(?:(?:option|answer|choice):? )?\(?([a-z])(?:(?:\)|\.|:| -| |$)[ .]*(.*))")


def read_choice(typed: str, options: Sequence[str]) -> Entry:
    letters = [option_letter(index) for index in range(len(options))]
    if typed in letters and typed not in options:
        return Entry(letters=(typed,))
    words = dict(zip(letters, map(_words, options), strict=True))
    text = _words(typed)
    found = [letter for letter in letters if text and words[letter] == text]
    if lettered := _LETTERED.fullmatch(text):
        letter = lettered[1].upper()
        if letter in words and lettered[2].strip("()") in ("", words[letter].strip("()")):
            found = [letter] if lettered[2] or text != lettered[1] else [letter, *found]
    if found:
        return Entry(letters=tuple(dict.fromkeys(found)))
    if is_blank(text):
        return BLANK
    return Entry(fault=f"It is not one of the options, {', '.join(letters)}.")


def _words(text: str) -> str:
    """What is left to compare when case, emphasis and a full stop are ignored."""
    try:
        text = tidy(text)
    except Unreadable:
        text = " ".join(text[: 10 * MAX_LENGTH].split())
    return re.sub(r"[*$]", "", text).casefold().rstrip(".")
