"""Any text as LaTeX in plain ASCII. What the fonts lack is respelt, and can be reported."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from anyascii import anyascii

from generator.render.document import Code, Emphasis, Inline, Line, Maths
from generator.render.symbols import SUBSCRIPTS, SUPERSCRIPTS, UNICODE_MATHS
from generator.render.terms import terms_of

_COMMANDS = """\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar
    `textasciigrave "textquotedbl ßss æae ÆAE œoe ŒOE øo ØO łl ŁL đdj ĐDJ ðdh ÐDH þth ÞTH ŋng ŊNG
    ıi –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright
    „quotedblbase «guillemotleft »guillemotright ¡textexclamdown ¿textquestiondown £textsterling
    €texteuro ¥textyen ¢textcent §textsection ©textcopyright ®textregistered ‰textperthousand
    •textbullet …textellipsis ºtextordmasculine ªtextordfeminine ʻtextquoteleft ʼtextquoteright"""
_BREAK = "\u200b"  # the zero-width space
_LONG_WORD = re.compile(r"\S{40,}")
_LONG_MATHS = 200  # characters of source, beyond which a term may be wider than the line
_SPECIAL = (
    {pair[0]: f"\\{pair[1:]}{{}}" for pair in _COMMANDS.split()}
    | {mark: f"\\{mark}" for mark in "#$%&_{}"}
    | {_BREAK: r"\hspace{0pt plus .2pt}"}
    | {"[": "{[}", "]": "{]}", "\xa0": "~", "\u202f": r"\,", "\u2009": r"\,"}
)
_ABOVE = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c",
        "`'^~=u.\"rHv",
        strict=True,
    )
)
_BELOW = {"\u0323": "d", "\u0326": "textcommabelow", "\u0327": "c", "\u0328": "k", "\u0331": "b"}
# Stacked accents come ready made from Latin Modern's Vietnamese font. These are its slots.
_VIETNAMESE = dict(zip("ỶỷỴỵ", range(26, 30), strict=True)) | {
    letter: slot
    for slot, letter in enumerate(
        "ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈàáãảạâầấẫẩậăằắẵẳặèéẽẻẹêềếễểệìíĩỉ"
        "ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸịòóõỏọôồốỗổộơờớỡởợùúũủụưừứữửựỳýỹ",
        128,
    )
    if letter > "ă"
}
_RAISED = {raised: level for level, raised in SUPERSCRIPTS.items()}
_LOWERED = {lowered: level for level, lowered in SUBSCRIPTS.items()}
_FOREIGN = re.compile(f"([{''.join(_RAISED)}]+)|([{''.join(_LOWERED)}]+)|[^ -~]")
_LIGATURE = re.compile(r"([-,])(?=\1)")
_OPENING_QUOTE = re.compile(r"""(?:^|(?<=[\s(\[]))"(?=\w|$)|(?<=[\s(\[])'(?=\w)""")
_RESPELT = re.compile(r"\\ULrespelt\{([0-9A-F]+)\}")


class _Escapes(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = _character(chr(code))
        return self[code]


_ESCAPES = _Escapes()


@lru_cache(maxsize=8192)
def escape(text: str) -> str:
    """One line of LaTeX that prints this text."""
    text = _OPENING_QUOTE.sub(lambda quote: "“" if quote[0] == '"' else "‘", text)
    return _literal(text.replace('"', "”"))


def respelt(latex: str) -> str:
    """The characters that this LaTeX prints only as a spelling in Latin letters."""
    return "".join(dict.fromkeys(chr(int(code, 16)) for code in _RESPELT.findall(latex)))


def maths_latex(latex: str) -> str:
    """The same maths on one line, with its Unicode turned into commands."""
    if latex.isascii() and latex.isprintable():
        return latex
    return _FOREIGN.sub(_in_maths, unicodedata.normalize("NFC", latex))


def line_latex(line: Line) -> str:
    return "".join([_inline(piece) for piece in line])


def _inline(piece: Inline) -> str:
    match piece:
        case " = ":  # between a symbol and its value
            return r"\mbox{${}={}$}"
        case str():
            return escape(piece)
        case Maths():
            return _inline_maths(maths_latex(piece.latex))
        case Emphasis():
            content = line_latex(piece.content)
            return rf"{{\ULbold{{}}{content}}}" if piece.strong else rf"\emph{{{content}}}"
        case Code():
            return rf"\texttt{{{_literal(piece.text)}}}"


def _inline_maths(latex: str) -> str:
    if len(latex) < _LONG_MATHS:
        return "$" + latex.replace(r"\times 10^", r"\times\nobreak 10^") + " $"
    leads = {"start": "", "gap": r"\quad "}
    terms = (leads.get(joint, "{}") + term for joint, term in terms_of(latex, _LONG_MATHS))
    return "".join(rf"\ULinline{{{term} }}" for term in terms)


def _literal(text: str) -> str:
    text = _LONG_WORD.sub(lambda word: _BREAK.join(word[0]), unicodedata.normalize("NFC", text))
    return _LIGATURE.sub(r"\1{}", text.translate(_ESCAPES))


def _in_maths(found: re.Match[str]) -> str:
    if found[1]:
        return rf"\ensuremath{{^{{{''.join(_RAISED[mark] for mark in found[1])}}}}}"
    if found[2]:
        return rf"\ensuremath{{_{{{''.join(_LOWERED[mark] for mark in found[2])}}}}}"
    if found[0] in UNICODE_MATHS:
        return rf"\ensuremath{{{UNICODE_MATHS[found[0]]}}}"
    return " " if found[0].isspace() else rf"{{\text{{{_literal(found[0])}}}}}"


def _character(character: str) -> str:
    if character in _SPECIAL:
        return _SPECIAL[character]
    if " " <= character <= "~":
        return character
    if character.isspace():
        return " "
    if unicodedata.category(character) in ("Cc", "Cf"):
        return ""
    if character in _RAISED or character in _LOWERED or character in UNICODE_MATHS:
        return _FOREIGN.sub(_in_maths, character)
    if character in _VIETNAMESE:
        return rf"\ULvietnamese{{{_VIETNAMESE[character]}}}"
    return _accented(character) or _spelling(character)


def _accented(character: str) -> str:
    decomposed = unicodedata.normalize("NFD", character)
    letter, marks = decomposed[0], decomposed[1:]
    above = [_ABOVE[mark] for mark in marks if mark in _ABOVE]
    below = [_BELOW[mark] for mark in marks if mark in _BELOW]
    if not (letter.isascii() and letter.isalpha()) or len(above) > 1:
        return ""
    if len(above) + len(below) < len(marks):
        return ""
    latex = f"\\{letter}" if above and letter in "ij" else letter
    for accent in above + below:
        latex = f"\\{accent}{{{latex}}}"
    return latex


def _spelling(character: str) -> str:
    spelling = anyascii(character) or ("" if unicodedata.category(character)[0] in "LM" else "?")
    return rf"\ULrespelt{{{ord(character):X}}}{{{spelling.translate(_ESCAPES)}}}"
