"""Text out of HTML: the answers of rich-text boxes, and whole tables."""

from __future__ import annotations

import html
import re
from html.parser import HTMLParser

_TAG = re.compile(
    r"</?(?:p|div|span|br|b|i|u|em|strong|sup|sub|font|img|li|pre|code)\b[^<>]*>", re.I
)
_BREAKS = ("p", "div", "br", "li")


def without_markup(text: str) -> str:
    """Powers survive: 10<sup>3</sup> is 10^(3). Text with no tags, such as <28, is left alone."""
    if "<" in text and _TAG.search(text):
        parser = _Text()
        parser.feed(text)
        parser.close()
        return parser.take()
    return html.unescape(text) if "&" in text and re.search(r"&#?\w+;", text) else text


def table_rows(page: str) -> list[list[str]]:
    parser = _Table()
    parser.feed(page)
    parser.close()
    return parser.rows


class _Text(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "img":  # an equation editor's picture carries its LaTeX
            self.pieces.append(dict(attrs).get("data-equation-content") or "[a picture]")
        elif tag in ("s", "del", "strike"):
            self.pieces.append("[crossed out] ")
        else:
            self.pieces.append({"sup": "^(", "sub": "_"}.get(tag, "\n" if tag in _BREAKS else ""))

    def handle_endtag(self, tag: str) -> None:
        self.pieces.append(")" if tag == "sup" else "\n" if tag in _BREAKS else "")

    def handle_data(self, data: str) -> None:
        self.pieces.append(data)

    def take(self) -> str:
        text, self.pieces = "".join(self.pieces), []
        return re.sub(r"\n\s*", "\n", text).strip()


class _Table(_Text):
    """Also reads Excel's XML Spreadsheet 2003, whose rows and cells go by other names."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.span = 0  # of the cell that is open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        numbers = {name: int(v) for name, v in attrs if v and re.fullmatch(r"[0-9]{1,3}", v)}
        if tag in ("tr", "row"):
            self.close_cell()
            self.rows.append([])
        elif tag in ("td", "th", "cell") and self.rows:
            self.close_cell()
            self.rows[-1] += [""] * (numbers.get("ss:index", 0) - 1 - len(self.rows[-1]))
            self.span = numbers.get("colspan") or numbers.get("ss:mergeacross", 0) + 1
        else:
            super().handle_starttag(tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "tr", "row", "table"):
            self.close_cell()
        else:
            super().handle_endtag(tag)

    def close_cell(self) -> None:
        text = self.take()
        if self.span:
            self.rows[-1] += [text] + [""] * (self.span - 1)
        self.span = 0
