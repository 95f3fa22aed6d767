"""Documents as PDF. Many are set in one run of TeX, which is then cut up."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise, starmap
from pathlib import Path

import pypdfium2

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


@dataclass(frozen=True)
class Typeset:
    """The PDF of a run, and the pages of each of its documents."""

    pdf: bytes
    pages: tuple[range, ...]

    def documents(self) -> list[bytes]:
        with PDFIUM, pypdfium2.PdfDocument(self.pdf) as whole:
            return [_extract(whole, [pages], padded=False) for pages in self.pages]

    def for_duplex(self, documents: Iterable[int]) -> bytes:
        """Some of the documents as one PDF, in which each starts on a fresh sheet."""
        with PDFIUM, pypdfium2.PdfDocument(self.pdf) as whole:
            return _extract(whole, [self.pages[at] for at in documents], padded=True)


def write_pdf(path: Path, source: Source) -> None:
    write_whole(path, typeset_one(source), durable=False)


def standalone(body: str, preamble: str) -> str:
    return f"{preamble}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def typeset_one(source: Source) -> bytes:
    return typeset([source], render("preamble.tex")).pdf


def typeset(sources: Sequence[Source], preamble: str) -> Typeset:
    """Set them all in one run. If that fails, they are tried singly to name the culprit."""
    try:
        return _run(sources, preamble)
    except TexError as error:
        if len(sources) > 1:
            for source in sources:
                typeset([source], preamble)
            raise
        place = Place(sources[0].name, None, error.place.file if error.place else "")
        raise TexError(error.cause, error.remedy, place) from None


def join_files(files: Iterable[Path], target: Path) -> None:
    with PDFIUM, pypdfium2.PdfDocument.new() as joined:
        for file in files:
            with pypdfium2.PdfDocument(file.read_bytes()) as document:
                joined.import_pages(document)
        # Through memory, because pdfium would not pass on an error from the disk.
        target.write_bytes(_saved(joined))


def _run(sources: Sequence[Source], preamble: str) -> Typeset:
    body = "\n".join(source.body for source in sources)
    latex = standalone(body, preamble)
    output = run_tex(latex, pictures_in(latex))
    counts = [int(count) for count in _PAGE_COUNT.findall(output.log)]
    try:
        with PDFIUM, pypdfium2.PdfDocument(output.pdf) as document:
            pages = len(document)
    except pypdfium2.PdfiumError:
        raise TexError("TeX wrote a damaged PDF", "Check that the disk has room.") from None
    # Any stray page would shift one student's pages into another's paper.
    if len(counts) != len(sources) or sum(counts) != pages:
        raise TexError(
            "the template sets pages outside its one ULdocument environment",
            r"Put everything between one \begin{ULdocument} and its \end{ULdocument}.",
        )
    return Typeset(output.pdf, tuple(starmap(range, pairwise([0, *accumulate(counts)]))))


def _extract(whole: pypdfium2.PdfDocument, documents: Sequence[range], *, padded: bool) -> bytes:
    with pypdfium2.PdfDocument.new() as piece:
        piece.import_pages(whole, list(chain(*documents)))  # at one go, so they share their fonts
        end = 0
        for pages in documents:
            end += len(pages)
            if padded and end % 2:
                piece.new_page(*whole.get_page_size(pages[0]), index=end).close()
                end += 1
        return _saved(piece)


def _saved(document: pypdfium2.PdfDocument) -> bytes:
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()
