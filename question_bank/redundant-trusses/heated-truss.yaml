id: heated-truss
title: Cross-braced panel with heated diagonals
topics: [trusses, thermal, indeterminate]
difficulty: medium
minutes: 20
method: displacement

params:
  L: {from: 1.5, to: 4.5, step: 0.1, unit: m, example: 2.5}
  material:
    options:
      aluminium alloy: {E: 70, alpha: 0.000023}
      steel: {E: 200, alpha: 0.000012}
      stainless steel: {E: 190, alpha: 0.000017}
    units: {E: GPa, alpha: 1/K}
    example: aluminium alloy
  A:  {from: 400, to: 1400, step: 50, unit: mm^2, example: 400}
  dT: {from: 20, to: 70, step: 2, unit: K, example: 60}
require:
  - abs(axial(13)) < pi^2*E*3*A^2/(2*L^2)    # the Euler load of a thin tube, whose I is 3A^2

structure:
  nodes: {1: [0, L], 2: [L, L], 3: [L, 0], 4: [0, 0]}
  members:
    12: {type: bar, ends: [1, 2], EA: E*A}
    13: {type: bar, ends: [1, 3], EA: E*A}
    14: {type: bar, ends: [1, 4], EA: E*A}
    23: {type: bar, ends: [2, 3], EA: E*A}
    24: {type: bar, ends: [2, 4], EA: E*A}
  supports: {3: pin, 4: pin}
  loads:
    - {member: 13, heat: dT, alpha: alpha}
    - {member: 24, heat: dT, alpha: alpha}

text: |
  The five bars of the square pin-jointed panel are of {{ material }}, with $E$ = {{ E }} and
  $\alpha$ = {{ alpha }}, and each has area $A$ = {{ A }}. The diagonals cross without touching.
  The panel is free of stress until the two diagonals, and no other bars, are warmed by
  $\Delta T$ = {{ dT }}. No bar buckles.

parts:
  - {id: a, ask: "Find the vertical movement of joint 1, upwards positive.", answer: uy(1), unit: mm, positive: up, marks: 7}
  - {id: b, ask: "Find the horizontal movement of joint 1, positive to the right.", answer: ux(1), unit: mm, positive: right, marks: 2}
  - {id: c, ask: "Find the horizontal movement of joint 2, positive to the right.", answer: ux(2), unit: mm, positive: right, marks: 1}
  - {id: d, ask: "Find the force in diagonal 13, tension positive.", answer: axial(13), unit: kN, positive: tension, marks: 2}
