"""The LaTeX commands that maths may use, and the Unicode that stands for each."""

from __future__ import annotations


def _pairs(text: str) -> dict[str, str]:
    return {pair[1:]: pair[0] for pair in text.split()}


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Where several commands share a character, the first is the one that the character becomes.
ORDINARY = _pairs(
    """αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa
    λlambda μmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi
    ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ΔvarDelta
    ΦvarPhi ΠvarPi ΩvarOmega ∂partial ∇nabla ∞infty ℓell ℏhbar ∀forall ∃exists ∅emptyset ¬neg
    ∠angle △triangle ′prime ℜRe ℑIm ıimath ȷjmath ⊤top ⊥bot …ldots …dots ⋯cdots ⋮vdots ⋱ddots
    ∑sum ∏prod ∫int ∬iint ∭iiint ∮oint ⋃bigcup ⋂bigcap √surd ⟨langle ⟩rangle ⌊lfloor ⌋rfloor
    ⌈lceil ⌉rceil |vert |lvert |rvert ‖Vert ‖lVert ‖rVert {lbrace }rbrace [lbrack ]rbrack
    \\backslash :colon ·cdot ×times ÷div ∘circ ∙bullet ∗ast ⋆star †dagger ⊕oplus ⊗otimes ⊙odot
    ∪cup ∩cap ∧wedge ∨vee ∧land ∨lor ∖setminus ↑uparrow ↓downarrow ↗nearrow ↘searrow ↙swarrow
    ↖nwarrow"""
)
SIGNS = _pairs("±pm ∓mp")
RELATIONS = _pairs(
    """≤le ≤leq ≥ge ≥geq ≠ne ≠neq ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg ⊥perp
    ∥parallel ∣mid ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq →to →rightarrow ←leftarrow
    ←gets ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⟹Longrightarrow ⟹implies
    ⟺Longleftrightarrow ⟺iff ⟶longrightarrow ⟵longleftarrow ↦mapsto ⇌rightleftharpoons"""
)
SYMBOLS = ORDINARY | SIGNS | RELATIONS

FUNCTIONS = _names(
    """sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg min max
    lim sup inf det dim deg arg gcd ker Pr bmod"""
)
ACCENTS = {
    "bar": "\u0304",
    "overline": "\u0305",
    "hat": "\u0302",
    "widehat": "\u0302",
    "tilde": "\u0303",
    "widetilde": "\u0303",
    "dot": "\u0307",
    "ddot": "\u0308",
    "vec": "\u20d7",
    "overrightarrow": "\u20d7",
    "underline": "\u0332",
}
FRACTIONS = _names("frac dfrac tfrac")
TEXT_STYLES = _names("text textrm textit textbf textsf texttt mbox")
MATHS_STYLES = _names(
    """mathrm mathit mathbf mathsf mathtt mathcal boldsymbol operatorname boxed underbrace
    overbrace mathord mathbin mathrel mathop"""
)
PHANTOMS = _names("phantom hphantom vphantom")
STACKS = _names("binom overset underset stackrel")
SIZES = _names(
    "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr bigm"
)
SWITCHES = _names("displaystyle textstyle scriptstyle limits nolimits rm hline mathstrut !")
SPACES = {",": " ", ";": " ", ":": " ", " ": " ", "quad": "  ", "qquad": "    ", "enspace": " "}
ESCAPED = {mark: mark for mark in "{}%$&#_"} | {"|": "‖"}

ARGUMENTS = dict.fromkeys(
    [*ACCENTS, *TEXT_STYLES, *MATHS_STYLES, *PHANTOMS, "sqrt"], 1
) | dict.fromkeys([*FRACTIONS, *STACKS], 2)
COMMANDS = frozenset(
    [*SYMBOLS, *FUNCTIONS, *ARGUMENTS, *SIZES, *SWITCHES, *SPACES, *ESCAPED, "not"]
)
# Each with the brackets that it draws.
ENVIRONMENTS = {
    "aligned": ("", ""),
    "gathered": ("", ""),
    "array": ("", ""),
    "matrix": ("", ""),
    "cases": ("{ ", ""),
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": ("{", "}"),
    "vmatrix": ("|", "|"),
}

SUPERSCRIPTS = dict(zip("0123456789+−-()n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ", strict=True))
SUBSCRIPTS = dict(zip("0123456789+−-()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎", strict=True))

UNICODE_MATHS = (
    {character: f"\\{name} " for name, character in reversed(SYMBOLS.items()) if character > "~"}
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
    | dict.fromkeys("\u2009\u202f\u200a", r"\,")
    | {
        "−": "-",
        "–": "-",
        "\xa0": "~",
        "’": "'",
        "″": "''",
        "°": r"{^{\circ}}",
        "µ": r"\mu ",
        "\u2206": r"\Delta ",
        "\u2126": r"\Omega ",
        "⋅": r"\cdot ",
        "⩽": r"\le ",
        "⩾": r"\ge ",
        "½": r"\tfrac{1}{2}",
        "⅓": r"\tfrac{1}{3}",
        "⅔": r"\tfrac{2}{3}",
        "¼": r"\tfrac{1}{4}",
        "¾": r"\tfrac{3}{4}",
    }
)
