"""LaTeX maths as MathML, put right where browsers would set it differently from TeX."""

from __future__ import annotations

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from generator.render.plain import plain_maths
from generator.render.symbols import FUNCTIONS

_REWRITES = (
    (re.compile(r"\{aligned\}"), "{align*}"),
    (re.compile(r"\{gathered\}"), "{matrix}"),
    (re.compile(r"\\mathrm\{(?=\w\})"), r"\\mathrm{{}"),  # a lone letter would stay italic
    (re.compile(r"\\biggr\s*([\])])"), r"\\left.\\rule{0em}{1.4em}\\right\1"),
)
_OPERATORS = "=<>≤≥≈≠×·+−±([,"
_STRUT = '<mspace height="1.7em" depth="1.1em"></mspace>'  # keeps wrapped fractions apart


@lru_cache(maxsize=8192)
def maths_html(latex: str, *, display: bool = False) -> str:
    """`display` gives full-sized fractions and integrals, still within the line."""
    source = latex
    for pattern, replacement in _REWRITES:
        source = pattern.sub(replacement, source)
    try:
        content = _children(convert_to_element(source))
    except Exception:  # the converter's errors have no common base
        content = f"<mtext>{escape(plain_maths(latex))}</mtext>"
    if not display:
        return f"<math>{content}</math>"
    return f'<math displaystyle="true">{content}{_STRUT if "<mfrac" in content else ""}</math>'


def _children(parent: Element) -> str:
    """The converter's own serialiser would let the < of a setter's text through as markup."""
    pieces, before = [], ""
    for element in parent:
        tag, attributes, text = element.tag, dict(element.attrib), unescape(element.text or "")
        if tag == "mi" and len(text) == 1 and text in _OPERATORS:
            tag, attributes = "mo", {}
        if tag == "mi" and len(text) == 1 and "Α" <= text <= "Ω":
            attributes["mathvariant"] = "normal"
        elif tag == "mi" and text in FUNCTIONS and parent.tag == "mrow":
            tag, attributes = "mo", {"lspace": "0.17em", "rspace": "0.17em"}
        elif tag == "mo" and text in ("−", "+") and before and before in _OPERATORS:
            attributes["form"] = "prefix"
        elif tag == "mo" and text == "/":
            attributes |= {"lspace": "0", "rspace": "0"}
        listed = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
        pieces.append(f"<{tag}{listed}>{escape(text)}{_children(element)}</{tag}>")
        before = text
    return "".join(pieces)
