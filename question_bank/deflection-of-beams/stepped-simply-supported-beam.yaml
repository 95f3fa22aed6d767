id: stepped-simply-supported-beam
title: Simply supported beam with stepped EI
topics: [beams, deflection]
difficulty: medium
minutes: 14
method: statics

params:
  L:  {from: 4.2, to: 8.4, step: 0.3, unit: m, example: 5.4}
  P:  {from: 15, to: 60, step: 1, unit: kN, example: 30}
  EI: {from: 6000, to: 18000, step: 500, unit: kN*m^2, example: 6500}
  k:  {choose: [1.5, 2, 2.5, 3], example: 2}
let:
  a: L/3
require:
  - abs(uy(B)) < L/400

structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: k*EI}
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -P}

text: |
  The beam ABC is simply supported over a span $L$ = {{ L }} and carries $P$ = {{ P }} at B. Its
  flexural stiffness is $EI$ = {{ EI }} from A to B, and {{ k }} times that from B to C. Neglect its
  own weight.

parts:
  - {id: a, ask: "Find the reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 1}
  - {id: b, ask: "Find the bending moment at B, sagging positive.", answer: "moment(AB, B)", unit: kN*m, positive: sagging, marks: 2}
  - {id: c, ask: "Find the deflection of B, downwards positive.", answer: -uy(B), unit: mm, positive: down, marks: 7, method: unit-load, alternative: double-integration}
