id: propped-hook-bending-shear-axial
title: Propped hook with bending, shear and axial strain
topics: [frames, indeterminate, deflection]
difficulty: hard
minutes: 35

params:
  r: {from: 400, to: 1000, step: 100, unit: mm, example: 400}
  F: {from: 0.8, to: 3, step: 0.05, unit: kN, example: 3}
  A: {from: 2400, to: 4000, step: 200, unit: mm^2, example: 600}
  material:
    options:    # Poisson's ratios that give a round G, which is what the paper prints
      aluminium alloy: {E: 70, nu: 0.333333333333}
      steel: {E: 208, nu: 0.3}
      stainless steel: {E: 195, nu: 0.3}
    units: {E: GPa}
    example: aluminium alloy
let:
  I: A*r^2/400
  G: E/(2*(1 + nu))
  As: A/4

structure:
  nodes: {B: [0, r], C: [r, 0], D: [2*r, 0]}
  members:
    BC: {type: beam, ends: [B, C], centre: [r, r], EI: E*I, EA: E*A, GA: G*As}
    CD: {type: beam, ends: [C, D], EI: E*I, EA: E*A, GA: G*As}
  supports: {C: roller, D: fixed}
  loads:
    - {node: B, fx: -F}
  redundants: [reaction_y(C)]

text: |
  The hook BCD is built in at D and rests on a roller at C, and BC is a quarter circle. It is of
  {{ material }}, with $E$ = {{ E }} and $G$ = {{ G }}. Its section has area $A$ = {{ A }}, effective
  shear area $A_s$ = {{ As }} and $I$ = {{ I }}. A horizontal force $F$ = {{ F }} acts at B. Include
  bending, shear and axial strain throughout.

parts:
  - {id: a, ask: "Use complementary energy to find the reaction at C, upwards positive.", answer: reaction_y(C), unit: kN, positive: up, marks: 6, method: complementary-energy}
  - {id: b, ask: "Find the bending moment at D, sagging positive.", answer: "moment(CD, D)", unit: kN*m, positive: sagging, marks: 2, method: complementary-energy}
  - {id: c, ask: "Use a unit load to find the horizontal movement of B, positive to the left.", answer: -ux(B), unit: mm, positive: left, marks: 10, method: unit-load}
