id: simple-beam-stiffened-middle
title: Simple beam with a stiffer middle half
topics: [beams, deflection, energy]
difficulty: easy
minutes: 20
method: complementary-energy

params:
  L:  {from: 6, to: 12, step: 0.4, unit: m, example: 8}
  P:  {from: 20, to: 80, step: 2, unit: kN, example: 40}
  EI: {from: 24000, to: 90000, step: 2000, unit: kN*m^2, example: 30000}
  k:  {choose: [0.4, 0.5, 0.6, 0.75], example: 0.5}
require:
  - -uy(C) < L/300

structure:
  nodes: {A: [0, 0], B: [L/4, 0], C: [L/2, 0], D: [3*L/4, 0], F: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: k*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
    DF: {type: beam, ends: [D, F], EI: k*EI}
  supports: {A: pin, F: roller}
  loads:
    - {node: C, fy: -P}

text: |
  Flange plates stiffen the middle half BD of the simply supported beam AF, which carries
  $P$ = {{ P }} at mid-span. The plated length has $EI$ = {{ EI }}, and the lengths AB and DF are
  {{ k }} times as stiff. Neglect the beam's own weight.

parts:
  - {id: a, ask: "Find the bending moment at B, sagging positive.", answer: "moment(AB, B)", unit: kN*m, positive: sagging, marks: 2, method: statics}
  - {id: b, ask: "Use complementary energy to find the deflection of C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 6}
  - {id: c, ask: "Find the rotation of the end A, clockwise positive.", answer: -rotation(A), unit: rad, positive: clockwise, marks: 4}
