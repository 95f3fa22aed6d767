id: rectangular-wall-truss
title: Strain energy of a wall truss
topics: [trusses, deflection, energy]
difficulty: easy
minutes: 15
method: strain-energy

params:
  L: {from: 1.6, to: 3.6, step: 0.2, unit: m, example: 2.4}
  P: {from: 20, to: 100, step: 2, unit: kN, example: 60}
  material:
    options:
      steel: {E: 200}
      stainless steel: {E: 190}
      aluminium alloy: {E: 70}
    units: {E: GPa}
    example: steel
  A: {from: 600, to: 1600, step: 100, unit: mm^2, example: 800}
let:
  b: 3*L/4
require:
  - axial(AD)/(E*A) < 0.0009    # 180 MPa in steel

structure:
  nodes: {A: [0, L], B: [b, L], C: [0, 0], D: [b, 0]}
  members:
    AB: {type: bar, ends: [A, B], EA: E*A}
    AC: {type: bar, ends: [A, C], EA: E*A}
    AD: {type: bar, ends: [A, D], EA: E*A}
    BD: {type: bar, ends: [B, D], EA: E*A}
    CD: {type: bar, ends: [C, D], EA: E*A}
  supports: {A: pin, C: [x]}
  loads:
    - {node: B, fy: -P}

text: |
  The pin-jointed truss is pinned to a wall at A and bears on it through a roller at C. Every bar
  is of {{ material }}, with $E$ = {{ E }} and area $A$ = {{ A }}. A load $P$ = {{ P }} is applied
  slowly at B.

parts:
  - {id: a, ask: "Find the force in AD, tension positive.", answer: axial(AD), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: b, ask: "Find the force in CD, tension positive.", answer: axial(CD), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: c, ask: "Find the strain energy stored in the truss.", answer: energy(), unit: J, marks: 4}
  - {id: d, ask: "Hence find the vertical movement of B, downwards positive.", answer: -uy(B), unit: mm, positive: down, marks: 2}
