id: simple-beam-moment-by-virtual-hinge
title: Bending moment from a virtual hinge
topics: [beams, statics, virtual-work]
difficulty: easy
minutes: 10
method: virtual-displacement

params:
  L: {choose: [4, 4.8, 5, 6, 7, 7.2, 8, 9, 10], unit: m, example: 7.2}
  w: {from: 4, to: 24, step: 1, unit: kN/m, example: 9}
  p: {choose: [0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75, 0.8], example: 0.75}
symbols: {p: '(\mathrm{AC}/L)'}

structure:
  nodes: {A: [0, 0], C: [p*L, 0], B: [L, 0]}
  members:
    AC: {type: beam, ends: [A, C]}
    CB: {type: beam, ends: [C, B]}
  supports: {A: pin, B: roller}
  loads:
    - {member: AC, wy: -w}
    - {member: CB, wy: -w}

text: |
  The simply supported beam AB carries $w$ = {{ w }}, which includes its own weight, over its whole
  span $L$ = {{ L }}.

parts:
  - {id: a, ask: "Imagine a hinge at C and give it a small virtual displacement. Hence, without finding the reactions, find the bending moment at C, sagging positive.", answer: "moment(AC, C)", unit: kN*m, positive: sagging, marks: 6}
  - {id: b, ask: "Sketch the bending moment diagram, marking its peak and its value at C.", sketch: moment, marks: 2}
