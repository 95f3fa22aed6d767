"""Questions written inside a test."""

from pathlib import Path
from textwrap import dedent

from generator.questions import draw
from generator.questions.loading import question_of
from generator.yamlfile import parse_yaml

CASES = Path(__file__).parent / "cases"

PARAMS = """
params:
  L: {value: 4, unit: m}
  P: {value: 10, unit: kN}
  w: {value: 3, unit: kN/m}
  EI: {value: 8000, unit: kN*m^2}
  EA: {value: 50000, unit: kN}
  k: {value: 500, unit: kN/m}
  g: {value: 2, unit: mm}
  dT: {value: 40, unit: K}
  alpha: {value: 0.000012, unit: 1/K}
"""
# The same in kN and m.
L, P, W, EI, EA, K, G, DT, ALPHA = 4, 10, 3, 8000, 50000, 500, 0.002, 40, 12e-6


def question(body, *answers, params=PARAMS, text="Text."):
    """Each answer is (expression, unit); the parts are named a, b, c..."""
    parts = "".join(
        f'  - {{id: {chr(97 + n)}, ask: Find it., answer: "{answer}", unit: "{unit}", marks: 2}}\n'
        for n, (answer, unit) in enumerate(answers)
    )
    source = f"id: q\ntitle: Q\ntext: {text}\n{dedent(params)}\n{dedent(body)}\n"
    return from_text(source + (f"parts:\n{parts}" if parts else ""))


def from_text(source):
    return question_of(parse_yaml(source, "q.yaml"), Path("q.yaml"))


def answers(body, *asked, **fixed):
    return [float(a.value) for a in draw(question(body, *asked), fixed=fixed).answers]


def beam(supports, loads, extra="", stiffness="EI: EI"):
    """ABC, of length L, with B in the middle."""
    return f"""
structure:
  nodes: {{A: [0, 0], B: [L/2, 0], C: [L, 0]}}
  members:
    AB: {{type: beam, ends: [A, B], {stiffness}}}
    BC: {{type: beam, ends: [B, C], {stiffness}}}
  supports: {supports}
  loads: {loads}
{extra}
"""
