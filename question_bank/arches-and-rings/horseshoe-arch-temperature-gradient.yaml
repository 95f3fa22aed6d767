id: horseshoe-arch-temperature-gradient
title: Horseshoe arch with a temperature gradient
topics: [arches, thermal, indeterminate]
difficulty: hard
minutes: 30
method: unit-load

params:
  r: {from: 1.2, to: 3, step: 0.1, unit: m, example: 1.5}
  section:
    options:    # box sections
      80 deep:  {d: 80, I: 1800000}
      100 deep: {d: 100, I: 2800000}
      120 deep: {d: 120, I: 5000000}
      150 deep: {d: 150, I: 10000000}
    units: {d: mm, I: mm^4}
    example: 80 deep
  material:
    options:
      aluminium alloy: {E: 70, alpha: 0.000023}
      steel: {E: 200, alpha: 0.000012}
    units: {E: GPa, alpha: 1/K}
    example: aluminium alloy
  T: {from: 8, to: 30, step: 1, unit: K, example: 25}
require:
  - abs(uy(C)) < r/125

structure:
  nodes: {A: [-sqrt(3)*r/2, -r/2], B: [sqrt(3)*r/2, -r/2], C: [0, r]}
  members:
    BC: {type: beam, ends: [B, C], centre: [0, 0], EI: E*I}
    CA: {type: beam, ends: [C, A], centre: [0, 0], EI: E*I}
  supports: {A: pin, B: pin}
  loads:
    - {member: BC, gradient: 2*T/d, alpha: alpha}
    - {member: CA, gradient: 2*T/d, alpha: alpha}
  redundants: [reaction_x(B)]

text: |
  The two-pinned arch ACB is a 240° arc of radius $r$ = {{ r }}. It is of {{ material }}, with
  $E$ = {{ E }} and $\alpha$ = {{ alpha }}, and its symmetric section has depth $d$ = {{ d }} and
  $I$ = {{ I }}. It is free of stress until its outer face is warmed by $T$ = {{ T }} and its inner
  face is cooled by as much, with a linear change between them. Consider bending only.

parts:
  - {id: a, ask: "Use a unit load to find the horizontal reaction at B, positive to the right.", answer: reaction_x(B), unit: N, positive: right, marks: 9}
  - {id: b, ask: "Find the size of the bending moment at the crown C.", answer: "abs(moment(BC, C))", unit: N*m, marks: 2}
  - {id: c, ask: "Find the size of the greatest bending stress in the arch.", answer: part(b)*d/(2*I), unit: MPa, marks: 2, method: formula, symbol: \sigma}
  - {id: d, ask: "Sketch the bending moment diagram, showing which face is in tension.", sketch: moment, marks: 2}
