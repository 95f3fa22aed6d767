id: simple-beam-uniform-load-deflections
title: Deflections of a uniformly loaded beam
topics: [beams, deflection, virtual-work]
difficulty: medium
minutes: 20
method: unit-load

params:
  L:  {from: 4, to: 8.8, step: 0.4, unit: m, example: 6}
  w:  {from: 5, to: 20, step: 1, unit: kN/m, example: 8}
  EI: {from: 10000, to: 40000, step: 2000, unit: kN*m^2, example: 12000}
require:
  - abs(uy(C)) < L/300

structure:
  nodes: {A: [0, 0], B: [L/4, 0], C: [L/2, 0], D: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
  supports: {A: pin, D: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
    - {member: CD, wy: -w}

text: |
  A floor beam with $EI$ = {{ EI }} is simply supported over a span $L$ = {{ L }}. It carries
  $w$ = {{ w }}, which includes its own weight. Use the unit-load method, and neglect shear strain.

parts:
  - {id: a, ask: "Find the deflection at mid-span, C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 6}
  - {id: b, ask: "Find the deflection at the quarter point, B, downwards positive.", answer: -uy(B), unit: mm, positive: down, marks: 5}
  - {id: c, ask: "Sketch the deflected shape.", sketch: deflection, marks: 1}
