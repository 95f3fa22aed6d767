id: beam-with-settling-support
title: Redundant beam with a support that settles
topics: [beams, indeterminate]
difficulty: medium
minutes: 30
method: unit-load

params:
  L1:    {from: 4, to: 7, step: 0.5, unit: m, example: 5}
  L2:    {from: 4, to: 7, step: 0.5, unit: m, example: 4}
  w:     {from: 10, to: 30, step: 1, unit: kN/m, example: 15}
  EI:    {from: 30000, to: 80000, step: 5000, unit: kN*m^2, example: 40000}
  delta: {from: 8, to: 16, step: 1, unit: mm, example: 10}
symbols: {delta: \Delta}

structure:
  nodes: {A: [0, 0], B: [L1, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
  loads:
    - {member: AB, wy: -w}
layouts:    # each is once redundant
  middle:
    title: is continuous over two spans
    nodes: &two-spans {C: [L1 + L2, 0]}
    members: &second-span
      BC: {type: beam, ends: [B, C], EI: EI}
    supports: {A: pin, B: roller, C: roller}
    add_loads:
      - {member: BC, wy: -w}
      - {node: B, settle_y: -delta}
    redundants: [reaction_y(B)]
    names: {sunk: B, peak: B}
  end:
    title: is continuous over two spans
    nodes: *two-spans
    members: *second-span
    supports: {A: pin, B: roller, C: roller}
    add_loads:
      - {member: BC, wy: -w}
      - {node: C, settle_y: -delta}
    redundants: [reaction_y(C)]
    names: {sunk: C, peak: B}
  prop:
    title: is built in at A and propped at B
    supports: {A: fixed, B: roller}
    add_loads:
      - {node: B, settle_y: -delta}
    redundants: [reaction_y(B)]
    names: {sunk: B, peak: A}
let:
  level: given(delta, 0, reaction_y(sunk))
require:    # the settlement matters, but the beam stays on the support
  - reaction_y(sunk) < 0.95*level and reaction_y(sunk) > 0.3*level
  - abs(moment(AB, peak)) > w*L1^2/50

text: |
  The uniform beam, with $EI$ = {{ EI }}, {{ layout }}, and carries $w$ = {{ w }} over its whole
  length. Its supports are level at first. Later, with the load still in place, the support at
  {{ sunk }} settles by $\Delta$ = {{ delta }}.

parts:
  - {id: a, ask: "Taking the reaction at {{ sunk }} as the redundant, find its value before the settlement, upwards positive.", answer: "given(delta, 0, reaction_y(sunk))", unit: kN, positive: up, marks: 6}
  - {id: b, ask: "Find that reaction after the settlement, upwards positive.", answer: reaction_y(sunk), unit: kN, positive: up, marks: 4}
  - {id: c, ask: "Find the bending moment at {{ peak }} after the settlement, hogging positive.", answer: "-moment(AB, peak)", unit: kN*m, positive: hogging, marks: 3}
  - {id: d, ask: "Sketch the bending moment diagram after the settlement, marking its key values.", sketch: moment, marks: 2}
