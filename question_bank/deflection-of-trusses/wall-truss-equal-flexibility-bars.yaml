id: wall-truss-equal-flexibility-bars
title: Wall truss with bars of equal flexibility
topics: [trusses, deflection, virtual-work]
difficulty: medium
minutes: 25
method: unit-load

params:
  h: {from: 720, to: 1680, step: 240, unit: mm, example: 1440}
  P: {from: 5, to: 30, step: 1, unit: N, example: 10}
  f: {from: 0.01, to: 0.05, step: 0.002, unit: mm/N, example: 0.05}
require:
  - abs(uy(C)) < 25*h/12/250

structure:
  nodes: {A: [0, -9*h/16], B: [3*h/4, 0], C: [25*h/12, 0], D: [3*h/4, h], E: [0, h]}
  members:    # each EA is the bar's length over f
    AB: {type: bar, ends: [A, B], EA: 15*h/(16*f)}
    BC: {type: bar, ends: [B, C], EA: 4*h/(3*f)}
    BD: {type: bar, ends: [B, D], EA: h/f}
    BE: {type: bar, ends: [B, E], EA: 5*h/(4*f)}
    CD: {type: bar, ends: [C, D], EA: 5*h/(3*f)}
    DE: {type: bar, ends: [D, E], EA: 3*h/(4*f)}
  supports: {A: pin, E: pin}
  loads:
    - {node: C, fy: -P}
figure:
  hide: [stiffnesses]

text: |
  A laboratory model of a truss is pinned to a wall at A and E, and carries $P$ = {{ P }} at C. Its
  six pin-ended bars all have the same flexibility: in tension or compression, $L/EA$ = {{ f }}.

parts:
  - {id: a, ask: "Find the force in AB, tension positive.", answer: axial(AB), unit: N, positive: tension, marks: 3, method: joints}
  - {id: b, ask: "Use a unit load to find the vertical movement of C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 5}
  - {id: c, ask: "Find the horizontal movement of C, positive to the left.", answer: -ux(C), unit: mm, positive: left, marks: 4}
  - {id: d, ask: "Hence find the distance through which C moves.", answer: sqrt(part(b)^2 + part(c)^2), unit: mm, symbol: \delta, marks: 1, method: formula}
  - {id: e, ask: "Find the acute angle between that movement and the vertical.", answer: atan(part(c)/part(b)), unit: deg, symbol: \psi, marks: 1, method: formula}
