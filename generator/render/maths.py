"""Checking a setter's maths, so that it can neither read a file nor break a batch of papers."""

from __future__ import annotations

import re
from functools import lru_cache

from generator.render.symbols import ARGUMENTS, COMMANDS, ENVIRONMENTS, TEXT_STYLES
from notation.errors import UnitloadError, suggest

MAX_LENGTH = 4000
MAX_DEPTH = 20

_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\?.", re.DOTALL)
_BEGIN = re.compile(r"\\begin\s*\{(.*)\}", re.DOTALL)
_END = re.compile(r"\\end\s*\{(.*)\}", re.DOTALL)
_BAD_COLUMNS = re.compile(r"\\begin\s*\{array\}(?!\s*\{[lcr| ]{1,40}\})")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]")
_IN_TEXT = {*TEXT_STYLES, *"{}%$&#_,;: ", "quad", "qquad", "ldots", "dots"}
_INSTEAD = {
    "mathbb": r"\mathbf",
    "bm": r"\boldsymbol",
    "degree": "°",
    "si": r"\mathrm",
    "SI": r"\mathrm",
    "over": r"\frac",
    "leqslant": r"\le",
    "geqslant": r"\ge",
    "therefore": r"\Rightarrow",
    "hspace": r"\quad",
}


def tokens_of(latex: str) -> list[str]:
    r"""Commands and single characters. `\begin{name}` and `\end{name}` are one token each."""
    return _TOKEN.findall(latex)


def depth_change(token: str) -> int:
    """1 for a token that opens a group of any kind, -1 for one that closes it."""
    if token in ("{", r"\left") or token.startswith(r"\begin"):
        return 1
    return -1 if token in ("}", r"\right") or token.startswith(r"\end") else 0


@lru_cache(maxsize=1024)
def check_maths(latex: str) -> None:
    """Refuse anything but well-formed maths made of the commands that are allowed."""
    try:
        _check_characters(latex)
        tokens = [token for token in tokens_of(latex) if not token.isspace()]
        _check_nesting(tokens)
        _check_arguments(tokens)
    except UnitloadError as error:
        shown = " ".join(latex.split())
        shown = re.sub("[\ue000-\uf8ff]+", "…", shown if len(shown) < 70 else f"{shown[:67]}...")
        raise UnitloadError(f"in the maths ${shown}$, {error.cause}", error.remedy) from None


def _check_characters(latex: str) -> None:
    if len(latex) > MAX_LENGTH:
        raise UnitloadError(f"there are more than {MAX_LENGTH} characters", "Split it up.")
    if _CONTROL.search(latex):
        raise UnitloadError(
            "there is a control character",
            r"Inside double quotes YAML reads \b, \f and the like as codes: use single quotes.",
        )
    if "^^" in latex:
        raise UnitloadError("^^ is not allowed", "Write a power as x^{2}.")
    if _BAD_COLUMNS.search(latex):
        raise UnitloadError("an array needs plain columns", r"Write it like \begin{array}{lcr}.")


def _check_nesting(tokens: list[str]) -> None:
    awaited: list[str] = []  # the token that closes each open group
    text_depth = 0  # the depth of the outermost open \text, if there is one
    for before, token in zip(["", *tokens], tokens, strict=False):
        if text_depth and token not in "{}" and token[0] in "\\^_" and token[1:] not in _IN_TEXT:
            raise UnitloadError(rf"{token} cannot stand inside \text", r"Close the \text first.")
        if depth_change(token) > 0:
            awaited.append(_closer(token))
            if not text_depth and before[1:] in TEXT_STYLES:
                text_depth = len(awaited)
        elif depth_change(token) < 0:
            if not awaited or awaited.pop() != "".join(token.split()):
                raise UnitloadError(f"{token} closes nothing", "Check that the brackets pair up.")
            if len(awaited) < text_depth:
                text_depth = 0
        else:
            _check_token(token, awaited[-1] if awaited else "")
        if len(awaited) > MAX_DEPTH:
            raise UnitloadError(f"groups are more than {MAX_DEPTH} deep", "Simplify it.")
    if awaited:
        raise UnitloadError(f"a {awaited[-1]} is missing", "Check that the brackets pair up.")


def _closer(token: str) -> str:
    if not token.startswith(r"\begin"):
        return "}" if token == "{" else r"\right"
    name = found[1] if (found := _BEGIN.fullmatch(token)) else ""
    if name not in ENVIRONMENTS:
        raise UnitloadError(f"{token} is not available", suggest(name, ENVIRONMENTS))
    return rf"\end{{{name}}}"


def _check_token(token: str, awaited: str) -> None:
    if token in ("&", r"\\", r"\hline"):
        if not _END.fullmatch(awaited):
            raise UnitloadError(
                f"{token} stands outside an alignment",
                r"Put the lines between \begin{aligned} and \end{aligned}.",
            )
    elif token in "%#$":
        raise UnitloadError(f"{token} has a special meaning", f"Write \\{token} to print it.")
    elif token[0] == "\\" and token[1:].replace("\n", " ") not in COMMANDS:
        raise UnitloadError(f"{token} is not an allowed command", _alternative(token[1:]))


def _alternative(name: str) -> str:
    if name in _INSTEAD:
        return f"Use {_INSTEAD[name]} instead."
    advice = suggest(f"\\{name}", sorted(f"\\{known}" for known in COMMANDS))
    return advice if advice.startswith("Did") else "Maths takes the usual symbols and layout only."


def _check_arguments(tokens: list[str]) -> None:
    scripts: list[set[str]] = [set()]  # those that the latest symbol has, at each depth
    for at, token in enumerate(tokens):
        if token in "^_":
            _after_argument(tokens, at + 1, token)
            if token in scripts[-1]:
                raise UnitloadError(f"one symbol has two {token}", "Group them with braces.")
            scripts[-1].add(token)
            continue
        if token[0] == "\\":
            end = at + 1
            for _ in range(ARGUMENTS.get(token[1:], 0)):
                end = _after_argument(tokens, end, token)
        if token == "}":
            scripts.pop()
        elif at and tokens[at - 1] not in "^_":
            scripts[-1].clear()
        if token == "{":
            scripts.append(set())


def _after_argument(tokens: list[str], start: int, owner: str) -> int:
    """Where the argument that begins at `start` ends."""
    if start >= len(tokens) or depth_change(tokens[start]) < 0 or tokens[start] in "^_&":
        raise UnitloadError(f"{owner} lacks what it applies to", "Add it, in braces.")
    depth = 0
    for at in range(start, len(tokens)):
        depth += depth_change(tokens[at])
        if not depth:
            break
    return at + 1
