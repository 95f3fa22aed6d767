id: cantilever-with-stiffened-root-half
title: Cantilever with a stiffened root
topics: [beams, deflection, energy]
difficulty: easy
minutes: 15
method: strain-energy

params:
  L:  {from: 2, to: 4.4, step: 0.2, unit: m, example: 3.2}
  P:  {from: 6, to: 25, step: 1, unit: kN, example: 15}
  EI: {from: 5000, to: 15000, step: 500, unit: kN*m^2, example: 7500}
  k:  {choose: [1.5, 2, 2.5, 3], example: 2}
require:
  - abs(uy(C)) < L/180

structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: k*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: fixed}
  loads:
    - {node: C, fy: -P}

text: |
  A steel cantilever of length $L$ = {{ L }} has flexural stiffness $EI$ = {{ EI }}. Plates welded
  to its flanges between A and B multiply that by $k$ = {{ k }}. A load $P$ = {{ P }} is applied
  slowly at the tip C. Neglect shear strain and the beam's own weight.

parts:
  - {id: a, ask: "Sketch the bending moment diagram, marking its values at A and B.", sketch: moment, marks: 2}
  - {id: b, ask: "Find the strain energy stored in the beam.", answer: energy(), unit: J, marks: 6}
  - {id: c, ask: "From the work done by the load, find the deflection of C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 3}
