id: cantilever-with-folded-back-arm
title: Cantilever with a folded-back arm
topics: [frames, deflection, energy]
difficulty: medium
minutes: 20
method: castigliano

params:
  L:  {from: 1, to: 2, step: 0.1, unit: m, example: 1.5}
  P:  {from: 1.6, to: 6, step: 0.2, unit: kN, example: 4}
  EI: {from: 300, to: 800, step: 20, unit: kN*m^2, example: 360}
require:
  - abs(uy(A)) < L/200

structure:
  nodes: {A: [L/2, sqrt(3)*L/2], B: [0, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {C: fixed}
  loads:
    - {node: A, fy: -P}

text: |
  The steel tubes AB and BC, each with length $L$ = {{ L }} and $EI$ = {{ EI }}, are welded together
  at 60°. BC is level and built in at C, and a load $P$ = {{ P }} hangs from A. Consider bending
  strain only.

parts:
  - {id: a, ask: "Sketch the bending moment diagram on the tension side, marking its key values.", sketch: moment, marks: 3}
  - {id: b, ask: "Use Castigliano's second theorem to find the vertical movement of A, downwards positive.", answer: -uy(A), unit: mm, positive: down, marks: 5}
  - {id: c, ask: "By adding a dummy force, find the horizontal movement of A, positive to the right.", answer: ux(A), unit: mm, positive: right, marks: 5}
