id: cantilever-two-point-loads
title: Reactions of a cantilever by virtual work
topics: [beams, statics, virtual-work]
difficulty: easy
minutes: 10
method: virtual-displacement

params:
  L: {from: 2, to: 4.8, step: 0.4, unit: m, example: 3.2}
  W: {from: 3, to: 16, step: 0.5, unit: kN, example: 7}
  n: {choose: [0.5, 1.5, 2, 3], example: 2}
  p: {choose: [0.25, 0.5, 0.75], example: 0.5}
symbols: {p: '(\mathrm{AB}/L)'}

structure:
  nodes: {A: [0, 0], B: [p*L, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B]}
    BC: {type: beam, ends: [B, C]}
  supports: {A: fixed}
  loads:
    - {node: B, fy: -W}
    - {node: C, fy: -n*W}

text: |
  The light cantilever ABC, of length $L$ = {{ L }}, is built in at A. It carries $W$ = {{ W }} at
  B, and $n$ = {{ n }} times as much at C.

parts:
  - {id: a, ask: "By giving the beam a small virtual rotation about A, find the moment that the wall applies to it, anticlockwise positive.", answer: reaction_m(A), unit: kN*m, positive: anticlockwise, marks: 4}
  - {id: b, ask: "Use another virtual displacement to find the vertical reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 2}
  - {id: c, ask: "Sketch the bending moment diagram, marking its values at A and B.", sketch: moment, marks: 2}
