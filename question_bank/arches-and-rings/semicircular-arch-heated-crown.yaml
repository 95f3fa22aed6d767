id: semicircular-arch-heated-crown
title: Semicircular arch heated under its crown
topics: [arches, thermal, indeterminate]
difficulty: hard
minutes: 30
method: unit-load

params:
  r:  {from: 1, to: 2, step: 0.1, unit: m, example: 1.2}
  h:  {from: 60, to: 100, step: 10, unit: mm, example: 60}
  EI: {from: 60, to: 200, step: 5, unit: kN*m^2, example: 85}
  material:
    options:
      aluminium alloy: {alpha: 0.000023}
      steel: {alpha: 0.000012}
      stainless steel: {alpha: 0.000017}
    units: {alpha: 1/K}
    example: aluminium alloy
  T0: {from: 30, to: 80, step: 5, unit: K, example: 70}
let:
  c: r/sqrt(2)
require:
  - abs(uy(D)) < r/125

structure:
  nodes: {B: [r, 0], C: [c, c], D: [0, r], E: [-c, c], A: [-r, 0]}
  members:
    BC: {type: beam, ends: [B, C], centre: [0, 0], EI: EI}
    CD: {type: beam, ends: [C, D], centre: [0, 0], EI: EI}
    DE: {type: beam, ends: [D, E], centre: [0, 0], EI: EI}
    EA: {type: beam, ends: [E, A], centre: [0, 0], EI: EI}
  supports: {A: pin, B: pin}
  loads:
    - {member: CD, gradient: -T0*sin(2*s/r)/h, alpha: alpha}
    - {member: DE, gradient: -T0*cos(2*s/r)/h, alpha: alpha}
  redundants: [reaction_x(B)]

text: |
  The two-pinned semicircular arch has radius $r$ = {{ r }}, a section of depth $h$ = {{ h }} and
  $EI$ = {{ EI }}. It is of {{ material }}, with $\alpha$ = {{ alpha }}, and starts free of stress.
  Between C and E, which lie 45° either side of the crown D, its inner face is then warmed by
  $T_0 \cos 2\psi$, where $T_0$ = {{ T0 }} and $\psi$ is the angle from D. The rise falls linearly
  through the depth to nothing at the outer face. Consider bending only: ignore every change in the
  length of the centre-line, including that due to the heat.

parts:
  - {id: a, ask: "Use a unit load to find the horizontal reaction at B, positive to the left.", answer: -reaction_x(B), unit: N, positive: left, marks: 9}
  - {id: b, ask: "Find the bending moment at D, positive for tension outside.", answer: "moment(CD, D)", unit: N*m, marks: 2}
  - {id: c, ask: "Find the bending moment at C, positive for tension outside.", answer: "moment(CD, C)", unit: N*m, marks: 1}
  - {id: d, ask: "Sketch the bending moment diagram, showing which face is in tension.", sketch: moment, marks: 2}
