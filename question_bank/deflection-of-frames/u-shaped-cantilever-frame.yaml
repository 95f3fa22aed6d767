id: u-shaped-cantilever-frame
title: U-shaped frame pulled open
topics: [frames, deflection, energy]
difficulty: medium
minutes: 20
method: castigliano

params:
  L:  {from: 0.8, to: 1.5, step: 0.1, unit: m, example: 1.2}
  P:  {from: 1, to: 4, step: 0.1, unit: kN, example: 2.5}
  EI: {from: 600, to: 1600, step: 40, unit: kN*m^2, example: 640}
require:
  - ux(D) < 3*L/300    # of the length of tube

structure:
  nodes: {A: [0, L], B: [0, 0], C: [L, 0], D: [L, L]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
  supports: {A: fixed}
  loads:
    - {node: D, fx: P}

text: |
  Three lengths of steel tube, each with $L$ = {{ L }} and $EI$ = {{ EI }}, are welded into the
  frame ABCD. It is built in at A, and a horizontal force $P$ = {{ P }} acts at D. Consider bending
  strain only.

parts:
  - {id: a, ask: "Sketch the bending moment diagram on the tension side, marking its key values.", sketch: moment, marks: 3}
  - {id: b, ask: "Use Castigliano's second theorem to find the horizontal movement of D, positive to the right.", answer: ux(D), unit: mm, positive: right, marks: 5}
  - {id: c, ask: "By adding a dummy couple, find the rotation of D, clockwise positive.", answer: -rotation(D), unit: rad, positive: clockwise, marks: 4}
