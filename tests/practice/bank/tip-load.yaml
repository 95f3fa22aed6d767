id: tip-load
title: Cantilever with a tip load
topics: [beams]
difficulty: easy
minutes: 5
params:
  L:  {from: 2.1, to: 4.9, step: 0.2, unit: m}
  P:  {from: 11, to: 47, step: 2, unit: kN}
  EI: {from: 21000, to: 43000, step: 2000, unit: kN*m^2}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
  supports: {A: fixed}
  loads:
    - {node: B, fy: -P}
text: The cantilever AB is {{ L }} long, has $EI$ = {{ EI }} and carries {{ P }} at its tip.
parts:
  - {id: a, ask: "Find the moment at A, sagging positive.", answer: "moment(AB, A)", unit: kN*m, positive: sagging, marks: 2}
  - {id: b, ask: "Find the deflection of B, downwards positive.", answer: -uy(B), unit: mm, positive: down, marks: 4}
  - {id: c, ask: "Sketch the bending moment diagram.", sketch: moment, marks: 2}
