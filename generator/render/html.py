"""Blocks as HTML, with MathML and inline SVG. It needs no script and fetches nothing.

The classes for a page to style are `equation`, `table`, `drawing` and `align-l`, `-c` and `-r`.
"""

from __future__ import annotations

import base64
from collections.abc import Iterable
from html import escape

from generator.render.document import (
    Block,
    Code,
    Emphasis,
    Equation,
    Figure,
    Image,
    Inline,
    Items,
    Line,
    Maths,
    Paragraph,
    Table,
)
from generator.render.images import first_page_png, read_picture
from generator.render.mathml import maths_html
from generator.render.svg import PIXELS_A_MILLIMETRE, drawing_svg
from generator.render.terms import terms_of


def blocks_html(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_block, blocks))


def line_html(line: Line) -> str:
    return "".join(map(_inline, line))


def _inline(piece: Inline) -> str:
    match piece:
        case str():
            return escape(piece)
        case Maths():
            return maths_html(piece.latex)
        case Emphasis():
            tag = "strong" if piece.strong else "em"
            return f"<{tag}>{line_html(piece.content)}</{tag}>"
        case Code():
            return f"<code>{escape(piece.text)}</code>"


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return f"<p>{line_html(block.content)}</p>"
        case Equation():
            return _equation(block)
        case Items():
            tag = "ol" if block.numbered else "ul"
            items = "".join(f"<li>{line_html(item)}</li>" for item in block.items)
            return f"<{tag}>{items}</{tag}>"
        case Table():
            return _table(block)
        case Figure():
            picture = block.picture
            body = _image(picture) if isinstance(picture, Image) else drawing_svg(picture)
            caption = f"<figcaption>{line_html(block.caption)}</figcaption>"
            return f"<figure>{body}{caption if block.caption else ''}</figure>"


def _equation(equation: Equation) -> str:
    """Browsers do not break MathML, so each term stands alone and they wrap like words."""
    terms = (
        ("&emsp;" if joint == "gap" else "<wbr>")
        + maths_html(term if joint in ("start", "gap") else rf"\hspace{{0em}}{term}", display=True)
        for joint, term in terms_of(" = ".join((equation.left, *equation.sides)), long_bracket=50)
    )
    return f'<div class="equation">{"".join(terms)}</div>'


def _table(table: Table) -> str:
    def row(cells: tuple[Line, ...], tag: str = "td", scope: str = "") -> str:
        return "<tr>{}</tr>".format(
            "".join(
                f'<{tag}{scope} class="align-{align}">{line_html(cell)}</{tag}>'
                if cell
                else "<td></td>"
                for cell, align in zip(cells, table.align, strict=False)
            )
        )

    header = row(table.header, "th", ' scope="col"')
    head = f"<thead>{header}</thead>" if any(table.header) else ""
    foot = f"<tfoot>{row(table.footer)}</tfoot>" if table.footer else ""
    body = f"<tbody>{''.join(map(row, table.rows))}</tbody>"
    # A wide table scrolls, so the keyboard has to be able to reach it.
    return f'<div class="table" tabindex="0"><table>{head}{body}{foot}</table></div>'


def _image(image: Image) -> str:
    picture = read_picture(image.path)
    kind = "jpeg" if picture.kind == "jpg" else "png"
    content = first_page_png(picture.content) if picture.kind == "pdf" else picture.content
    return (
        f'<img class="drawing" alt="{escape(image.description)}" '
        f'width="{image.width * PIXELS_A_MILLIMETRE:.0f}" '
        f'src="data:image/{kind};base64,{base64.b64encode(content).decode("ascii")}">'
    )
