id: cantilever-with-opposed-uniform-loads
title: Shear and moment under opposed uniform loads
topics: [beams, statics]
difficulty: easy
minutes: 12
method: statics

params:
  L: {from: 2, to: 6, step: 0.2, unit: m, example: 4.8}
  w: {from: 2, to: 30, step: 0.5, unit: kN/m, example: 7.5}

structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B]}
    BC: {type: beam, ends: [B, C]}
  supports: {C: fixed}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: w}

text: |
  The light cantilever ABC, of length $L$ = {{ L }}, is built in at C. A uniform load $w$ = {{ w }}
  presses down on its outer half, and an equal one presses up on its inner half.

parts:
  - {id: a, ask: "Find the size of the shear force at B.", answer: "abs(shear(AB, B))", unit: kN, marks: 1}
  - {id: b, ask: "Find the size of the shear force at C.", answer: "abs(shear(BC, C))", unit: kN, tolerance: 0.01 kN, marks: 1}
  - {id: c, ask: "Find the bending moment at B, hogging positive.", answer: "-moment(AB, B)", unit: kN*m, positive: hogging, marks: 1}
  - {id: d, ask: "Find the bending moment midway between B and C, hogging positive.", answer: "-moment(BC, L/4)", unit: kN*m, positive: hogging, marks: 3}
  - {id: e, ask: "Find the size of the greatest bending moment in the beam.", answer: largest_moment(), unit: kN*m, marks: 2}
  - {id: f, ask: "Sketch the shear force diagram, marking its key values.", sketch: shear, marks: 2}
  - {id: g, ask: "Sketch the bending moment diagram, showing clearly which way each length curves.", sketch: moment, marks: 2}
