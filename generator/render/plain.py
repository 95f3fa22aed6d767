"""Maths and lines of text as readable Unicode."""

from __future__ import annotations

import re
from functools import lru_cache

from generator.render import symbols
from generator.render.document import Code, Emphasis, Inline, Line, Maths
from generator.render.maths import tokens_of

_OPERATORS = {"+": "+", "-": "−", "−": "−", r"\pm": "±", r"\mp": "∓", r"\times": "×", "×": "×"}
_RELATIONS = {mark: mark for mark in "=<>≤≥≈≠"} | {
    f"\\{name}": mark for name, mark in symbols.RELATIONS.items()
}
_CHARACTERS = {"'": "′", "~": " ", "&": " ", r"\\": "; "}
_BRACKETED = re.compile(r"\([^()]*\)")
_THIN = "\0"  # marks a thin space until we know whether it groups digits
_FRACTION_END = "\1"  # marks a place where a factor would seem to join the denominator


@lru_cache(maxsize=4096)
def plain_maths(latex: str) -> str:
    r"""\frac{5PL^2}{18EI} becomes 5PL²/(18EI)."""
    return MathsReader(latex).read()


def plain_line(line: Line) -> str:
    return "".join(map(_plain, line))


def _plain(piece: Inline) -> str:
    match piece:
        case str():
            return piece
        case Maths():
            return piece.plain or plain_maths(piece.latex)
        case Emphasis():
            return plain_line(piece.content)
        case Code():
            return piece.text


class MathsReader:
    """Lays maths out on one line. A subclass may dress the letters and the scripts."""

    def __init__(self, latex: str) -> None:
        self._tokens = tokens_of(latex)[::-1]
        self._upright = False
        self._in_script = False

    def read(self) -> str:
        text = ""
        while self._tokens:
            text += self._group()
        text = re.sub(rf"(?<=\d){_THIN}(?=\d\d\d)", "\u202f", text).replace(_THIN, " ")
        text = re.sub(rf"{_FRACTION_END}(?= d)", "", text)
        text = re.sub(rf"{_FRACTION_END} *(?=[\w(\[∫∑√])", " · ", text).replace(_FRACTION_END, "")
        return re.sub(r" +", " ", text).replace("( ", "(").replace(" )", ")").strip()

    def letter(self, letter: str) -> str:
        """One that LaTeX would set in italics."""
        return letter

    def literal(self, text: str) -> str:
        return text

    def script(self, text: str, raised: bool) -> str:
        marks = symbols.SUPERSCRIPTS if raised else symbols.SUBSCRIPTS
        if all(character in marks for character in text):
            return "".join(marks[character] for character in text)
        bare = text.isalnum() and (len(text) == 1 or not raised)
        return ("^" if raised else "_") + (text if bare else f"({text})") + _THIN

    def _group(self, closer: str = "}") -> str:
        text = ""
        while self._tokens and (token := self._tokens.pop()) != closer:
            if token in _OPERATORS:
                sign = _OPERATORS[token]
                unary = not text.strip() or text.rstrip()[-1] in "([,/×" or text.endswith("  ")
                text += sign if unary or self._in_script else f" {sign}  "
            elif token in _RELATIONS:
                relation = self.literal(_RELATIONS[token])
                text += relation if self._in_script else f" {relation}  "
            elif token in ("^", "_"):
                text = text.rstrip(_THIN + " ") + self._script(token == "^")
            elif token in (",", ")", "]", "/"):
                text = text.rstrip(_THIN) + token + (" " if token == "," else "")
            else:
                text += self._token(token)
        return text

    def _script(self, raised: bool) -> str:
        outer, self._in_script = self._in_script, True
        text = self._argument().replace(", ", ",").replace(_FRACTION_END, "").strip(_THIN + " ")
        self._in_script = outer
        return "°" if text == "∘" else text if text == "′" else self.script(text, raised)

    def _argument(self) -> str:
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        token = self._tokens.pop() if self._tokens else ""
        return _OPERATORS.get(token) or self._token(token)

    def _token(self, token: str) -> str:
        if token == "{":
            return self._group()
        if token in _CHARACTERS or not token.strip():
            return _CHARACTERS.get(token, "")
        if token.startswith((r"\begin", r"\end")):
            return self._environment(token)
        if token[0] == "\\":
            return self._command(token[1:])
        return self.letter(token) if token.isalpha() and not self._upright else self.literal(token)

    def _environment(self, token: str) -> str:
        name = token.partition("{")[2].rstrip("}")
        opening, closing = symbols.ENVIRONMENTS.get(name, ("", ""))
        if token.startswith(r"\end"):
            return closing
        if name == "array":
            self._argument()
        return opening

    def _command(self, name: str) -> str:
        if name in symbols.SYMBOLS:
            mark = symbols.SYMBOLS[name]
            return self.letter(mark) if mark.islower() and not self._upright else mark
        if name in symbols.FUNCTIONS:
            return f" {name}{'' if self._next() == '(' else _THIN}"
        if name in symbols.ARGUMENTS:
            return self._applied(name)
        if name in symbols.SIZES and self._next() == ".":
            self._argument()
        if name == ",":
            return _THIN
        return self.literal(symbols.SPACES.get(name) or symbols.ESCAPED.get(name, ""))

    def _applied(self, name: str) -> str:
        if name in symbols.TEXT_STYLES:
            return self._words()
        if name in symbols.FRACTIONS:
            above, below = self._argument(), self._argument()
            return f"{_whole(above)}/{_whole(below, divisor=True)}{_FRACTION_END}"
        if name == "sqrt":
            index = self._tokens.pop() and self._group("]") if self._next() == "[" else ""
            root = _whole(self._argument(), divisor=True)
            return f"{self.script(index, True) if index else ''}√{root}{_THIN}"
        if name in symbols.STACKS:
            first, second = self._argument(), self._argument()
            return f"C({first}, {second})" if name == "binom" else second
        outer = self._upright
        self._upright |= name in ("mathrm", "operatorname")
        text, self._upright = self._argument(), outer
        return "" if name in symbols.PHANTOMS else text + symbols.ACCENTS.get(name, "")

    def _words(self) -> str:
        if self._next() != "{":
            return self._argument()
        text, depth = "", 0
        while self._tokens and (token := self._tokens.pop()):
            depth += (token == "{") - (token == "}")
            if token not in "{}":
                text += self._token(token) if token[0] in "\\~" else self.literal(token)
            elif not depth:
                break
        return text

    def _next(self) -> str:
        return next((token for token in reversed(self._tokens) if not token.isspace()), "")


def _whole(text: str, *, divisor: bool = False) -> str:
    """In brackets, unless it would be read as one thing without them."""
    text = text.strip(_THIN + _FRACTION_END + " ")
    outline = re.sub(r"<[^<>]*>", "", text)
    while _BRACKETED.search(outline):
        outline = _BRACKETED.sub("x", outline)
    if divisor:
        single = re.fullmatch(
            rf"[\d.{_THIN}]+|(?:EI|EA|GJ|GA|[d∂]?[^\W\d])(?:_\w+|[₀-₉²³⁴]+)?", outline
        )
    else:
        single = re.fullmatch(r"−?[^+−±/]*", outline)
    return text if single else f"({text})"
