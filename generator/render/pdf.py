"""Documents as PDF. Many are set in one run of TeX, which is then cut up."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pypdfium2

from generator.render.document import Block
from generator.render.images import PDFIUM, pictures_in
from generator.render.templating import render
from generator.render.tex import TexError, run_tex
from grader.storage import write_whole
from notation.errors import Place

_PAGE_COUNT = re.compile(r"^unitload pages: (\d+)$", re.MULTILINE)


@dataclass(frozen=True)
class Source:
    """One ULdocument environment, and what to call it in an error."""

    name: str
    body: str


def blocks_pdf(title: str, blocks: Iterable[Block]) -> bytes:
    """A titled document of blocks."""
    return typeset_one(Source(title, render("plain.tex", title=title, content=tuple(blocks))))


def write_pdf(path: Path, source: Source) -> None:
    write_whole(path, typeset_one(source), durable=False)


def standalone(body: str, preamble: str) -> str:
    return f"{preamble}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def typeset_one(source: Source) -> bytes:
    return next(typeset([source], render("preamble.tex")))


def typeset(sources: Sequence[Source], preamble: str) -> Iterator[bytes]:
    """A PDF for each source. If the batch fails, they are set singly to find the culprit."""
    try:
        pdf, counts = _run(sources, preamble)
    except TexError as error:
        if len(sources) == 1:
            detail = error.place.file if error.place else ""
            raise TexError(
                error.cause, error.remedy, Place(sources[0].name, None, detail)
            ) from None
        for source in sources:
            yield from typeset([source], preamble)
    else:
        yield from [pdf] if len(sources) == 1 else _split(pdf, counts)


def join_for_duplex(files: Iterable[Path]) -> bytes:
    """One PDF in which every document starts on a fresh sheet."""
    with PDFIUM, pypdfium2.PdfDocument.new() as joined:
        for file in files:
            with pypdfium2.PdfDocument(file.read_bytes()) as document:
                joined.import_pages(document)
                if len(document) % 2:
                    joined.new_page(*document.get_page_size(0)).close()
        return _saved(joined)


def _run(sources: Sequence[Source], preamble: str) -> tuple[bytes, list[int]]:
    body = "\n".join(source.body for source in sources)
    output = run_tex(standalone(body, preamble), pictures_in(body))
    counts = [int(count) for count in _PAGE_COUNT.findall(output.log)]
    with PDFIUM, pypdfium2.PdfDocument(output.pdf) as document:
        # Any stray page would shift one student's pages into another's paper.
        if len(counts) != len(sources) or sum(counts) != len(document):
            raise TexError(
                "the template sets pages outside its one ULdocument environment",
                r"Put everything between one \begin{ULdocument} and its \end{ULdocument}.",
            )
    return output.pdf, counts


def _split(pdf: bytes, counts: Sequence[int]) -> list[bytes]:
    pieces, first = [], 0
    with PDFIUM, pypdfium2.PdfDocument(pdf) as whole:
        for count in counts:
            with pypdfium2.PdfDocument.new() as piece:
                piece.import_pages(whole, list(range(first, first + count)))
                pieces.append(_saved(piece))
            first += count
    return pieces


def _saved(document: pypdfium2.PdfDocument) -> bytes:
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()
