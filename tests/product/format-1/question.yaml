format: 1
id: stored
title: Cantilever, then propped
params:
  L: {from: 2, to: 6, step: 0.5, unit: m}
  w: {from: 5, to: 20, step: 1, unit: kN/m}
  EI: {value: 20000, unit: kN*m^2}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
  supports: {A: fixed}
  loads:
    - {member: AB, wy: -w}
stages:
  propped: {supports: {B: roller}}
text: The cantilever has $EI$ = {{ EI }}.
parts:
  - {id: a, ask: Find the force in a prop at B., stage: propped, answer: reaction_y(B), unit: kN, marks: 4}
  - {id: b, ask: Sketch the moment without it., sketch: moment, marks: 2}
