id: built-in-beam-stiffened-middle
title: Built-in beam with a stiffer middle half
topics: [beams, indeterminate, energy]
difficulty: medium
minutes: 25
method: complementary-energy

params:
  L:  {from: 6, to: 12, step: 0.4, unit: m, example: 8}
  P:  {from: 30, to: 120, step: 2, unit: kN, example: 40}
  EI: {from: 24000, to: 70000, step: 2000, unit: kN*m^2, example: 30000}
  k:  {choose: [0.4, 0.5, 0.6, 0.75], example: 0.5}
require:
  - -uy(C) < L/500

structure:
  nodes: {A: [0, 0], B: [L/4, 0], C: [L/2, 0], D: [3*L/4, 0], F: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: k*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
    DF: {type: beam, ends: [D, F], EI: k*EI}
  supports: {A: fixed, F: fixed}
  loads:
    - {node: C, fy: -P}
  redundants: [reaction_m(A), reaction_m(F)]    # equal and opposite, by symmetry

text: |
  The beam AF is built in at both ends and carries $P$ = {{ P }} at mid-span. Its middle half BD has
  $EI$ = {{ EI }}, and the lengths AB and DF are {{ k }} times as stiff. Neglect its own weight.

parts:
  - id: a
    ask: Use symmetry and complementary energy to find the bending moment at A, hogging positive.
    answer: -moment(AB, A)
    unit: kN*m
    positive: hogging
    marks: 7
  - {id: b, ask: "Find the bending moment at C, sagging positive.", answer: "moment(BC, C)", unit: kN*m, positive: sagging, marks: 2}
  - {id: c, ask: "Sketch the bending moment diagram, marking its key values.", sketch: moment, marks: 2}
  - {id: d, ask: "Find the deflection of C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 4}
