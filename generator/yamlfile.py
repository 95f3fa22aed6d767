"""YAML as plain data that remembers its lines.

Every scalar stays text, so `ON` and `007` are names and `0.1` is exact. Tags are refused.
"""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self

import yaml

from notation.errors import Place, UnitloadError

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_NODES = 100_000  # with aliases written out

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTE = 'Put the whole value in quotes, as in answer: "moment(AB, B)".'
_BACKSLASH = "Use single quotes round text with a backslash, or write each backslash twice."
_SWALLOWED_COMMAND = re.compile(r"[\a\b\t\v\f\r\x1b][a-z]|\n(u|eq?|abla)\b")


class Text(str):
    """A scalar."""

    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        own = cls(text)
        own.place = place
        return own


class Map(dict[Any, Any]):
    """Its keys are `Text`."""

    place: Place


class Items(list[Any]):
    place: Place


def read_yaml(path: Path) -> Map:
    """The file's one document, which must be a map."""
    return parse_yaml(read_text(path), str(path))


def read_text(path: Path) -> str:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UnitloadError(
            f"cannot read it: {error.strerror}", "Check the path.", place
        ) from error
    if len(content) > MAX_BYTES:
        raise UnitloadError(f"it is over the limit of {MAX_BYTES:,} bytes", "Split it.", place)
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise UnitloadError(
            f"it is not {encoding.removesuffix('-sig').upper()}, so its accents and signs "
            "cannot be read with certainty",
            "Save it again with the encoding UTF-8.",
            Place(str(path), line),
        ) from error
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text).strip("\ufeff\x1a"))


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    return "utf-8-sig"


def parse_yaml(text: str, name: str) -> Map:
    try:
        documents = _Builder(name, yaml.parse(text, _LOADER)).documents()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from error
    except yaml.YAMLError as error:
        odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        place = Place(name, text.count("\n", 0, odd.start()) + 1 if odd else None)
        raise UnitloadError("it holds a control character", "Delete it.", place) from error
    if len(documents) != 1 or not isinstance(documents[0], Map):
        raise UnitloadError(
            "it holds more than one document" if documents[1:] else "it holds no keys",
            "Write one set of `key: value` lines to a file.",
            Place(name, 1),
        )
    return documents[0]


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> UnitloadError:
    mark = error.problem_mark or error.context_mark
    lines = text.split("\n")
    number = min(mark.line, len(lines) - 1) if mark else 0
    remedy = "Check the indentation and brackets, and quote text that holds a colon or {{ }}."
    if re.search(r"^ *[\t\xa0]|:\xa0", "\n".join(lines[max(number - 1, 0) : number + 1]), re.M):
        remedy = "Use plain spaces, not tabs or no-break spaces, to indent and after a colon."
    elif lines[number].startswith("```"):
        remedy = "Delete the ``` lines, which belong to the page that this was copied from."
    elif "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
        remedy = _BACKSLASH
    elif re.search("[“”‘]", lines[number]):
        remedy = "Replace the curly quotes with straight ones."
    start = error.context_mark
    since = (
        f" ({error.context} from line {start.line + 1})" if start and start.line < number else ""
    )
    return UnitloadError(f"not valid YAML: {error.problem}{since}", remedy, Place(name, number + 1))


class _Builder:
    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name = name
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def documents(self) -> list[Any]:
        starts = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        return [node for event in starts if (node := self.node(event, ())) is not None]

    def node(self, event: Any, path: tuple[str, ...]) -> Any:
        place = Place(self.name, event.start_mark.line + 1, ".".join(path))
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise UnitloadError(f"*{event.anchor} refers to no anchor", _QUOTE, place)
            value, size = self.anchors[event.anchor]
            self.spend(size, place)
            return value
        self.spend(1, place)
        if len(path) > MAX_DEPTH:
            raise UnitloadError(
                f"it nests over {MAX_DEPTH} deep", "Flatten it.", Place(self.name, place.line)
            )
        if event.tag:
            raise UnitloadError(f"the tag {event.tag} is not allowed", "Remove it.", place)
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, place)
        else:
            is_map = isinstance(event, yaml.MappingStartEvent)
            value = self.map(event, path) if is_map else self.items(event, path)
            value.place = place
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def spend(self, size: int, place: Place) -> None:
        self.count += size
        if self.count > MAX_NODES:
            raise UnitloadError(
                f"it has over {MAX_NODES:,} values, with its aliases written out",
                "Split it.",
                place,
            )

    def scalar(self, event: Any, place: Place) -> Text | None:
        if not event.style and event.value in ("", "~", "null"):
            return None
        if event.style == '"' and any(map(_SWALLOWED_COMMAND.search, event.value.split("$")[1::2])):
            raise UnitloadError("double quotes have swallowed a backslash", _BACKSLASH, place)
        return Text.at(event.value, place)

    def items(self, start: Any, path: tuple[str, ...]) -> Items:
        items = Items()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, (*path, str(len(items) + 1))))
            if start.flow_style:
                _refuse_split(event, items[-1])
        return items

    def map(self, start: Any, path: tuple[str, ...]) -> Map:
        found, merged = Map(), Map()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                place = Place(self.name, line, ".".join(path))
                raise UnitloadError("a value that starts with {{ needs quotes", _QUOTE, place)
            key = Text.at(event.value, Place(self.name, line, ".".join((*path, event.value))))
            if key in found:
                raise UnitloadError(f"'{key}' is given twice", "Keep one.", key.place)
            value = self.node(value_event := next(self.events), (*path, key))
            if start.flow_style:
                _refuse_split(value_event, value)
                if value is None and value_event.start_mark.index == value_event.end_mark.index:
                    raise UnitloadError(
                        f"'{key}' has no value: YAML splits an unquoted value at a comma",
                        f"{_QUOTE} Write decimals with a point.",
                        key.place,
                    )
            if key == "<<" and isinstance(value, Map):
                merged.update(value)
            else:
                found[key] = value
        found.update({key: value for key, value in merged.items() if key not in found})
        return found


def _refuse_split(event: Any, value: Any) -> None:
    if (
        isinstance(value, Text)
        and not getattr(event, "style", True)
        and value.count("(") > value.count(")")
    ):
        raise UnitloadError(
            f"'{value}' has an open bracket: YAML splits an unquoted value at a comma",
            _QUOTE,
            value.place,
        )
