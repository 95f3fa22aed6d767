"""Tables, with rules only above, under the header, over the sums and below."""

from __future__ import annotations

from pylatex import NoEscape, Tabular

from generator.render.document import Line, Table
from generator.render.latex.text import line_latex

_PROSE = 45  # a column with more characters than this in a cell is wrapped
_CHARACTERS_A_LINE = 80


def table_latex(table: Table) -> str:
    tabular = Tabular(_columns(table), pos="t", width=len(table.align))
    tabular.append(NoEscape(r"\ULtoprule"))
    if any(table.header):
        _add_row(tabular, table.header)
        tabular.append(NoEscape(r"\ULmidrule"))
    tabular.append(NoEscape(r"\ULendhead"))
    for row in table.rows:
        _add_row(tabular, row)
    if table.footer:
        tabular.append(NoEscape(r"\ULmidrule"))
        _add_row(tabular, table.footer)
    tabular.append(NoEscape(r"\ULbottomrule"))
    return f"\\ULtable\n{tabular.dumps()}\\ULendtable"


def _add_row(tabular: Tabular, row: tuple[Line, ...]) -> None:
    cells = [line_latex(cell) for cell in row] + [""] * (tabular.width - len(row))
    # Without the braces, \\ would take a * that starts the next row as its own.
    cells[0] = "{}" + cells[0]
    padded = [rf"\ULtall{{{cell}}}" if _is_tall(cell) else cell for cell in cells]
    tabular.add_row(padded, escape=False)


def _is_tall(cell: str) -> bool:
    return r"frac" in cell or r"\displaystyle" in cell


def _columns(table: Table) -> str:
    lengths = [0] * len(table.align)
    for row in (table.header, *table.rows):
        for column, cell in enumerate(row):
            words = sum([len(piece) for piece in cell if isinstance(piece, str)])
            lengths[column] = max(lengths[column], words)
    prose = sum(length for length in lengths if length > _PROSE)
    others = sum(max(length, 6) + 2 for length in lengths if length <= _PROSE)
    room = max(0.4, 0.92 - others / _CHARACTERS_A_LINE)
    return "".join(
        rf"p{{{room * length / prose:.2f}\ULroom}}" if length > _PROSE else align
        for align, length in zip(table.align, lengths, strict=True)
    )
