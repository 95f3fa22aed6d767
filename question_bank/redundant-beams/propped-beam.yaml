id: propped-beam
title: Overhanging beam with a prop at its tip
topics: [beams, indeterminate]
difficulty: medium
minutes: 20
method: unit-load

params:
  L:  {from: 6, to: 14, step: 0.2, unit: m, example: 8}
  w:  {from: 6, to: 32, step: 0.5, unit: kN/m, example: 15}
  EI: {from: 6000, to: 30000, step: 1000, unit: kN*m^2, example: 9000}
require:
  - w*(L/2)^4/(185*EI) < L/1000    # each span sags by less than 1/500 of its length

structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: roller, B: pin, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
  redundants: [reaction_y(A)]

text: |
  The uniform beam ABC, with $EI$ = {{ EI }}, rests on supports at B and C and carries
  $w$ = {{ w }} over its whole length $L$ = {{ L }}. A rigid prop holds the overhanging end A level
  with the other two supports.

parts:
  - {id: a, ask: "Taking the prop as the redundant, find the force in it, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 5}
  - {id: b, ask: "Find the bending moment over B, hogging positive.", answer: "-moment(AB, B)", unit: kN*m, positive: hogging, marks: 2}
  - {id: c, ask: "Find how far from A the greatest sagging moment in AB occurs.", answer: max_moment_at(AB), unit: m, marks: 1}
  - {id: d, ask: "Find that moment, sagging positive.", answer: max_moment(AB), unit: kN*m, positive: sagging, marks: 2}
  - {id: e, ask: "Find how far from A the point of contraflexure in AB lies.", answer: zero_moment_at(AB), unit: m, marks: 1}
  - {id: f, ask: "Sketch the bending moment diagram, marking its key values.", sketch: moment, marks: 2}
