id: cantilever-truss-tip-panel-forces
title: Bar forces in a cantilever truss by virtual work
topics: [trusses, statics, virtual-work]
difficulty: medium
minutes: 15
method: virtual-displacement

params:
  a: {from: 1, to: 2.4, step: 0.2, unit: m, example: 1}
  P: {from: 10, to: 60, step: 1, unit: kN, example: 20}
  r: {choose: [0.6, 0.75, 0.8, 1, 1.2, 1.25], example: 1}
let:
  h: r*a
symbols: {r: '(\mathrm{AE}/\mathrm{AB})'}

structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [0, h], F: [a, h], G: [2*a, h]}
  members:
    AB: {type: bar, ends: [A, B]}
    BC: {type: bar, ends: [B, C]}
    CD: {type: bar, ends: [C, D]}
    EF: {type: bar, ends: [E, F]}
    FG: {type: bar, ends: [F, G]}
    GD: {type: bar, ends: [G, D]}
    EB: {type: bar, ends: [E, B]}
    BF: {type: bar, ends: [B, F]}
    FC: {type: bar, ends: [F, C]}
    CG: {type: bar, ends: [C, G]}
  supports: {A: pin, E: pin}
  loads:
    - {node: D, fy: -P}

text: |
  The pin-jointed truss is pinned to a wall at A and E, and carries $P$ = {{ P }} at D. Find each
  force below by virtual work: give that bar a small virtual extension, and keep all the others
  rigid.

parts:
  - {id: a, ask: "Find the force in FG, tension positive.", answer: axial(FG), unit: kN, positive: tension, marks: 4}
  - {id: b, ask: "Find the force in CD, tension positive.", answer: axial(CD), unit: kN, positive: tension, marks: 3}
  - {id: c, ask: "Find the force in GD, tension positive.", answer: axial(GD), unit: kN, positive: tension, marks: 3}
