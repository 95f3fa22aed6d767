"""Where a table keeps its answers, whether it is wide or long.

A source is a set of cells that answer the same thing: a column, or, where questions are shuffled or
run down the page, the cells that stand beside the same question.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field

from grader.sheets.headings import role_of, squeezed
from grader.sheets.markup import without_markup
from grader.sheets.table import Table, cell

Rows = list[tuple[int, list[str]]]

_NUMBERED = re.compile(r"(?:response|answer|antwort|reponse|respuesta|resposta|risposta)(\d+)")
_PROMPTS = ("question", "frage", "pregunta", "questao", "domanda")
_LONG_ANSWERS = ("answer", "response", "studentanswer", "studentresponse", "typed", "value")
_LONG_PROMPTS = ("question", "questiontext", "questiontitle", "qtext", "label", "item")
_LONG_NUMBERS = ("questionid", "questionnumber", "questionno", "qno", "q")
_CANVAS_QUESTION = re.compile(r"\d+: ")
_CLOZE_PIECE = re.compile(r"(?:^|;\s)(?:part|teil|partie|parte) (\d{1,3}) ?:", re.I)
_BLANK_NAME = re.compile(r"\[[^\W\d]\w*\]|\[\d[a-z]\]")


@dataclass
class Source:
    column: int
    heading: str
    prompt: str  # the heading, or the question beside the cells
    cells: list[tuple[int, str]] = field(default_factory=list)  # by row
    order: int = 0  # on the paper, as far as the table says
    surely_answers: bool = True
    width: int = 1  # how many answers a cell packs


@dataclass(frozen=True)
class Layout:
    sources: list[Source]
    is_long: bool = False
    prompt_columns: frozenset[int] = frozenset()
    unit_column: int | None = None  # of a long table


def find_layout(table: Table, top: int, rows: Rows) -> Layout:
    headings = [" ".join(heading.split()) for heading in table.rows[top]]
    names = [squeezed(heading) for heading in headings]
    layout = _long(headings, names, rows) or _numbered(headings, names, rows)
    layout = layout or _wide(_with_question_numbers(table, top, headings), names, rows)
    is_canvas = bool({"sectionid", "sectionids", "sisid", "ncorrect"} & set(names))
    for source in layout.sources:
        source.width = _width(source, is_canvas)
    return layout


def unpack(text: str, width: int) -> list[str] | None:
    """The answers in one cell, or None if there are not `width` of them."""
    if _CLOZE_PIECE.match(text):
        _, *pieces = _CLOZE_PIECE.split(text)
        in_order = pieces[::2] == [str(number + 1) for number in range(width)]
        return [piece.strip() for piece in pieces[1::2]] if in_order else None
    if width == 1:
        return [text.replace("\\,", ",") if re.search(r"\d\\,\d", text) else text]
    if text.strip().lower() in ("", "-", "<unanswered>"):
        return [""] * width
    pieces = [piece.replace("\\,", ",") for piece in re.split(r"(?<!\\),", text)]
    return pieces if len(pieces) == width else None


def _raw(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _first(names: list[str], wanted: tuple[str, ...]) -> int | None:
    return next((names.index(name) for name in wanted if name in names), None)


def _long(headings: list[str], names: list[str], rows: Rows) -> Layout | None:
    answer, part = _first(names, _LONG_ANSWERS), _first(names, ("part", "partid"))
    question, number = _first(names, _LONG_PROMPTS), _first(names, _LONG_NUMBERS)
    if answer is None or (question is None and number is None and part is None):
        return None
    sources: dict[tuple[str, str, str], Source] = {}
    for index, row in rows:
        said = cell(row, question), cell(row, part), cell(row, number)
        if said not in sources:
            digits = re.search(r"[0-9]{1,9}$", said[2])
            order = int(digits[0]) if digits else len(sources)
            sources[said] = Source(answer, headings[answer], _long_prompt(*said), order=order)
        sources[said].cells.append((index, _raw(row, answer)))
    used = frozenset(column for column in (question, part, number) if column is not None)
    return Layout(list(sources.values()), True, used, _first(names, ("unit", "units")))


def _long_prompt(question: str, part: str, number: str) -> str:
    if re.fullmatch(r"\(?[^\W\d]\w?\)?", part):
        return f"{number or question} ({part.strip('()')})"
    return without_markup(part or question or number)


def _numbered(headings: list[str], names: list[str], rows: Rows) -> Layout | None:
    """Moodle's and Blackboard's "Response 1", perhaps with a "Question 1" beside it."""
    sources: dict[tuple[int, str], Source] = {}
    prompt_columns = set()
    for column, name in enumerate(names):
        if not (numbered := _NUMBERED.fullmatch(name)):
            continue
        beside = _first(names, tuple(word + numbered[1] for word in _PROMPTS))
        prompt_columns |= set() if beside is None else {beside}
        for index, row in rows:
            prompt = cell(row, beside).strip("-")
            if (column, prompt) not in sources:
                plain = without_markup(prompt)
                sources[column, prompt] = Source(
                    column, headings[column], plain, [], int(numbered[1])
                )
            sources[column, prompt].cells.append((index, _raw(row, column)))
    return Layout(list(sources.values()), False, frozenset(prompt_columns)) if sources else None


def _wide(headings: list[str], names: list[str], rows: Rows) -> Layout:
    canvas = {c for c, heading in enumerate(headings) if _CANVAS_QUESTION.match(heading)}
    canvas = canvas if "ncorrect" in names or "sectionid" in names else set()
    sure = canvas | {column + 1 for column, name in enumerate(names) if name == "itemtype"}
    sources = []
    for column, heading in enumerate(headings):
        is_aside = role_of(heading) and not re.match(r"question ?\d", heading, re.I)
        if is_aside or (canvas and column not in canvas):
            continue
        prompt = without_markup(heading.partition(": ")[2] if column in canvas else heading)
        cells = [(index, _raw(row, column)) for index, row in rows]
        sources.append(Source(column, heading, prompt, cells, column, column in sure))
    return Layout(sources)


def _with_question_numbers(table: Table, top: int, headings: list[str]) -> list[str]:
    """Join headings on two rows: "Question 1" over "a" and "b"."""
    joined, number = [], ""
    for column, heading in enumerate(headings):
        number = (cell(table.rows[top - 1], column) if top else "") or number
        is_letter = re.fullmatch(r"\(?[a-z]\)?(?: [(\[].*)?", heading)
        numbered = re.fullmatch(r"(?:q|question)? ?\d+", number, re.I)
        joined.append(f"{number} {heading}" if is_letter and numbered else heading)
    return joined


def _width(source: Source, is_canvas: bool) -> int:
    counts = Counter(
        len(_CLOZE_PIECE.findall(text)) for _, text in source.cells if _CLOZE_PIECE.match(text)
    )
    if counts.total() * 2 <= sum(bool(text.strip("- ")) for _, text in source.cells if counts):
        counts.clear()  # only how a few students chose to write
    blanks = len(_BLANK_NAME.findall(source.prompt)) if is_canvas else 0
    if not counts and blanks > 1:
        counts = Counter(len(re.split(r"(?<!\\),", text)) for _, text in source.cells if text)
        return min(counts.most_common(1)[0][0], blanks) if counts else blanks
    return counts.most_common(1)[0][0] if counts else 1
