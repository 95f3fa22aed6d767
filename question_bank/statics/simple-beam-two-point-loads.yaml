id: simple-beam-two-point-loads
title: Reactions to two point loads by virtual work
topics: [beams, statics, virtual-work]
difficulty: easy
minutes: 10
method: virtual-displacement

params:
  L: {from: 4, to: 10, step: 1, unit: m, example: 6}
  W: {from: 6, to: 40, step: 1, unit: kN, example: 12}
  n: {choose: [1.5, 2, 2.5, 3], example: 2}
  p: {choose: [0.25, 0.3, 0.4, 0.5], example: 0.5}
  q: {choose: [0.7, 0.75, 0.8], example: 0.75}
symbols: {p: '(\mathrm{AB}/L)', q: '(\mathrm{AC}/L)'}

structure:
  nodes: {A: [0, 0], B: [p*L, 0], C: [q*L, 0], D: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B]}
    BC: {type: beam, ends: [B, C]}
    CD: {type: beam, ends: [C, D]}
  supports: {A: pin, D: roller}
  loads:
    - {node: B, fy: -n*W}
    - {node: C, fy: -W}

text: |
  The light beam ABCD is simply supported over a span $L$ = {{ L }}. It carries $W$ = {{ W }} at C,
  and $n$ = {{ n }} times as much at B.

parts:
  - {id: a, ask: "By giving D a small virtual displacement, find the reaction there, upwards positive.", answer: reaction_y(D), unit: kN, positive: up, marks: 4}
  - {id: b, ask: "In the same way, find the reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 2}
  - {id: c, ask: "Sketch the shear force diagram, marking its values.", sketch: shear, marks: 2}
