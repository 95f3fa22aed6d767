id: simple-beam-point-and-uniform-load
title: Reactions to point and uniform loads by virtual work
topics: [beams, statics, virtual-work]
difficulty: easy
minutes: 10
method: virtual-displacement

params:
  L: {from: 4, to: 10, step: 1, unit: m, example: 8}
  W: {from: 10, to: 60, step: 2, unit: kN, example: 30}
  w: {from: 2, to: 12, step: 0.5, unit: kN/m, example: 5}
  p: {choose: [0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75, 0.8], example: 0.75}
symbols: {p: '(\mathrm{AB}/L)'}

structure:
  nodes: {A: [0, 0], B: [p*L, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B]}
    BC: {type: beam, ends: [B, C]}
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -W}
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}

text: |
  The simply supported beam ABC carries $w$ = {{ w }}, which includes its own weight, over its whole
  span $L$ = {{ L }}. A load $W$ = {{ W }} stands at B.

parts:
  - {id: a, ask: "By giving C a small virtual displacement, find the reaction there, upwards positive.", answer: reaction_y(C), unit: kN, positive: up, marks: 4}
  - {id: b, ask: "In the same way, find the reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 2}
  - {id: c, ask: "Sketch the shear force diagram, marking its key values.", sketch: shear, marks: 2}
