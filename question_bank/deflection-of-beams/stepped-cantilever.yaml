id: stepped-cantilever
title: Cantilever with stepped EI
topics: [beams, deflection]
difficulty: easy
minutes: 12

params:
  L:  {from: 2.4, to: 5.4, step: 0.3, unit: m, example: 3.6}
  P:  {from: 4, to: 24, step: 1, unit: kN, example: 12}
  EI: {from: 4000, to: 16000, step: 500, unit: kN*m^2, example: 6000}
  k:  {choose: [1.5, 2, 2.5, 3], example: 2}
let:
  a: L/3
require:
  - abs(uy(A)) < L/180

structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: k*EI}
  supports: {C: fixed}
  loads:
    - {node: A, fy: -P}

text: |
  The cantilever ABC is built in at C and carries a load $P$ = {{ P }} at its free end A. Its
  flexural stiffness is $EI$ = {{ EI }} from A to B, and {{ k }} times that from B to C.
  Neglect its own weight.

parts:
  - id: a
    ask: Find the rotation of the free end A, anticlockwise positive.
    answer: rotation(A)
    unit: rad
    positive: anticlockwise
    marks: 6
    method: unit-load
    alternative: double-integration
  - id: b
    ask: Find the deflection of A, downwards positive.
    answer: -uy(A)
    unit: mm
    positive: down
    marks: 4
    method: unit-load
