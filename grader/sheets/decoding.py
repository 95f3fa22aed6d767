"""Bytes as text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from notation.errors import Place, UnitloadError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_LATIN = ("cp1252", "mac_roman", "cp1250", "cp850")
_OTHERS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp950", "cp949"]
_TYPED_SIGNS = set("°±²³µ·×¼½¾÷–—‘’“”\xa0")
_RESAVE = "Save it again as CSV UTF-8, or name its encoding with --encoding."


def decode(content: bytes, file: str, encoding: str | None = None) -> tuple[str, str, bool]:
    """The text, its encoding, and whether that was a guess."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    certain = marked or encoding or _unmarked_unicode(content, file)
    chosen = certain or _guess(content, file)
    try:
        text = content.decode(chosen)
    except LookupError:
        raise UnitloadError(
            f"'{chosen}' is not a text encoding", "Use one such as utf-8, cp1252 or shift_jis."
        ) from None
    except UnicodeError as error:
        raise _not_text(f"it is not {chosen} text", content, error, file) from error
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise UnitloadError(
            "it holds a NUL character, so it is damaged or is neither text nor a workbook",
            "Download it again, as a CSV, TSV, XLSX, XLS or ODS file.",
            Place(file, text.count("\n", 0, text.index("\x00")) + 1),
        )
    return text.replace("\ufeff", ""), chosen, not certain


def _not_text(cause: str, content: bytes, error: UnicodeError, file: str) -> UnitloadError:
    line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
    return UnitloadError(cause, _RESAVE, Place(file, line))


def _unmarked_unicode(content: bytes, file: str) -> str | None:
    start = content[:400]
    for zeros, name in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) * 4 > len(start):
            return name
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        lenient = content.decode("utf-8", "replace")
        invalid = lenient.count("\ufffd")
        valid = len(re.findall(r"[^\x00-\x7f]", lenient)) - invalid
        if b"\x00" not in content and ("−" in lenient or valid > 2 * invalid):
            raise _not_text("it mixes UTF-8 with another encoding", content, error, file) from error
        return None
    return "utf-8"


def _guess(content: bytes, file: str) -> str:
    # Detectors go astray on a few accented names, so first see if a Latin code page reads well.
    sample = b" ".join(
        word for word in re.split(rb"[\s,;]", content[: 2**20]) if not word.isascii()
    )
    best = min(_LATIN, key=lambda name: _oddities(sample.decode(name, "replace")))
    if _oddities(sample.decode(best, "replace")) * 4 <= sum(byte > 127 for byte in sample):
        return best
    from charset_normalizer import from_bytes

    match = from_bytes(content, cp_isolation=[*_OTHERS, *_LATIN]).best()
    return match.encoding if match else best


def _oddities(text: str) -> int:
    """How many characters would be out of place in names and answers in a Latin script."""
    count = 0
    for first, second, this in zip(f"  {text}", f" {text}", text, strict=False):
        if this.isascii():
            count += second in "¼½¾³" and this.islower() and first.isalpha()
        elif not unicodedata.category(this).startswith("L"):
            count += this not in _TYPED_SIGNS or (this in "–—‘“”" and second.isalpha())
        else:
            count += (this.isupper() and second.islower()) or not (
                first.isascii() or second.isascii()
            )
    return count
