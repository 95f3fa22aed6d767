from pathlib import Path

from generator.render.pdf import Source, typeset_one
from generator.render.templating import render


def blocks_pdf(title, blocks):
    """A titled document of blocks."""
    body = render("plain.tex", Path(__file__).parent, title=title, content=tuple(blocks))
    return typeset_one(Source(title, body))
