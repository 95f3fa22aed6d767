id: tripod
title: A space truss with few nodes
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  EA: {value: 50000, unit: kN}
structure:
  kind: space
  nodes: {A: [0, 0, 0], B: [L, 0, 0], C: [L/2, 0, L], D: [L/2, L, L/4]}
  members:
    AD: {type: bar, ends: [A, D], EA: EA}
    BD: {type: bar, ends: [B, D], EA: EA}
    CD: {type: bar, ends: [C, D], EA: EA}
    AB: {type: bar, ends: [A, B], EA: EA}
    BC: {type: bar, ends: [B, C], EA: EA}
    CA: {type: bar, ends: [C, A], EA: EA}
  supports: {A: pin, B: [y, z], C: roller}
  loads: [{node: D, fy: -P, fx: P/2, fz: P/4}]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "bar_rotation(AD, z)", unit: rad, marks: 1}
