id: gaps
title: Cantilever above two props
params:
  L: {value: 4, unit: m}
  w: {choose: [2, 12, 40], unit: kN/m, example: 12}
  EI: {value: 8000, unit: kN*m^2}
  g: {value: 10, unit: mm}
structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: fixed, B: {y: {gap: g}}, C: {y: {gap: g}}}
  loads: [{member: AB, wy: -w}, {member: BC, wy: -w}]
stages:
  free: {title: With no props, remove_supports: [B, C]}
text: The props stand {{ g }} clear.
parts:
  - {id: a, ask: Find the free deflection., answer: -uy(C), unit: mm, marks: 3, stage: free}
  - {id: b, ask: Find the force at C., answer: reaction_y(C), unit: kN, marks: 5}
  - {id: c, ask: Find the deflection of B., answer: -uy(B), unit: mm, marks: 3}
  - {id: d, ask: Find the ratio., answer: "uy(C)/stage(free, uy(C))", marks: 1.5}
  - id: e
    ask: Does B touch?
    marks: 1
    choices:
      - {text: It touches., when: reaction_y(B) > 0}
      - {text: It is clear., when: reaction_y(B) <= 0}
  - {id: f, ask: Sketch the moments., sketch: moment, model_answer: Hogging at the wall., marks: 3}
  - {id: g, ask: Sketch the shape., sketch: deflection, marks: 1}
