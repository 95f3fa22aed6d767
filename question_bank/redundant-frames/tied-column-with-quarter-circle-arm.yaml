id: tied-column-with-quarter-circle-arm
title: Tied column with a curved head
topics: [frames, indeterminate, deflection]
difficulty: hard
minutes: 40
method: unit-load

params:
  a:  {from: 1.5, to: 3, step: 0.25, unit: m, example: 2}
  b:  {from: 1, to: 2.5, step: 0.5, unit: m, example: 2}
  R:  {from: 1.2, to: 2.4, step: 0.2, unit: m, example: 2}
  c:  {from: 1, to: 2, step: 0.25, unit: m, example: 2}
  P:  {from: 40, to: 120, step: 5, unit: kN, example: 100}
  EI: {from: 100000, to: 200000, step: 10000, unit: kN*m^2, example: 120000}
  EA: {from: 40000, to: 120000, step: 10000, unit: kN, example: 60000}
require:
  - abs(uy(E)) < (a + b + R + c)/200
  - axial(BF)/EA < 0.001    # 200 MPa

structure:
  nodes: {A: [0, 0], B: [0, a], C: [0, a + b], D: [R, a + b + R], E: [R + c, a + b + R], F: [-a, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    DC: {type: beam, ends: [D, C], EI: EI, centre: [R, a + b]}
    DE: {type: beam, ends: [D, E], EI: EI}
    BF: {type: bar, ends: [B, F], EA: EA}
  supports: {A: fixed, F: pin}
  loads:
    - {node: D, fy: -P}
  redundants: [axial(BF)]

text: |
  The steel frame ABCDE has $EI$ = {{ EI }} throughout, and CD is a quarter circle of radius
  $R$ = {{ R }}. The pin-ended tie BF has $EA$ = {{ EA }} and is free of stress until the load
  $P$ = {{ P }} is hung from D. In the frame, consider bending strain only.

parts:
  - {id: a, ask: "Taking the tie as the redundant, use virtual work to find the force in it, tension positive.", answer: axial(BF), unit: kN, positive: tension, marks: 8}
  - {id: b, ask: "Find the moment that the base applies to the frame at A, anticlockwise positive.", answer: reaction_m(A), unit: kN*m, positive: anticlockwise, marks: 2}
  - {id: c, ask: "Sketch the bending moment diagram on the tension side, marking its key values.", sketch: moment, marks: 3}
  - {id: d, ask: "By applying a unit load to the frame without its tie, find the vertical movement of E, downwards positive.", answer: -uy(E), unit: mm, positive: down, marks: 9}
