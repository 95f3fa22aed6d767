id: unknowns
title: Overhanging beam
params:
  L: {from: 5, to: 8, step: 0.5, unit: m, example: 6}
  a: {value: 1.5, unit: m}
  w: {value: 8, unit: kN/m}
  P: {value: 10, unit: kN}
  EI: {value: 9000, unit: kN*m^2}
  limit: {value: 5, unit: mm}
let:
  peak: max_moment(AB)
  spare: 2*peak - P*a
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: pin, B: roller}
  loads: [{member: AB, wy: -w}, {node: C, fy: -P}]
text: A beam.
parts:
  - {id: a, ask: Where is the peak?, answer: max_moment_at(AB), unit: m, marks: 4}
  - {id: b, ask: Where is it zero?, answer: zero_moment_at(AB), unit: mm, marks: 2}
  - {id: c, ask: Find the largest moment., answer: largest_moment(), unit: kN*m, marks: 2}
  - {id: d, ask: Find P for no deflection., answer: "solve(P, uy(C) == 0)", unit: kN, marks: 6}
  - {id: e, ask: Find EI., answer: "solve(EI, abs(uy(C)) == limit)", unit: kN*m^2, marks: 2}
  - {id: f, ask: Find the reaction then., answer: "given(P, part(d), reaction_y(A))", unit: kN, marks: 2}
  - {id: g, ask: Find the spare moment., answer: spare, unit: kN*m, marks: 2, symbol: M_s}
  - id: h
    ask: Find the slope at A.
    answer: -rotation(A)
    unit: deg
    marks: 5
    method: castigliano
    alternative: unit-load
    steps_before: [{title: Idealise, text: 'The span is {{ L }}.', marks: 1}]
    steps_after: [{title: Comment, text: It is small., marks: 0.5}]
  - id: i
    ask: Find the length.
    answer: length(AB) + length(BC)
    unit: m
    marks: 1
    steps: [{title: Add, text: 'It is {{ L + a }}.', marks: 1}]
  - {id: j, ask: Sketch the shear., sketch: shear, marks: 3}
