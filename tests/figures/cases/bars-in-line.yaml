id: bars-in-line
title: Bars side by side and end to end
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  EA: {value: 50000, unit: kN}
  g: {value: 2, unit: mm}
  k: {value: 800, unit: kN/m}
  dT: {value: 30, unit: K}
  alpha: {value: 12e-6, unit: 1/K}
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0], D: [3*L, 0]}
  members:
    rod: {type: bar, ends: [A, B], EA: EA}
    tube: {type: bar, ends: [A, B], EA: 2*EA}
    BC: {type: spring, ends: [B, C], k: k}
    CD: {type: bar, ends: [C, D], EA: EA, gap: g}
  supports: {A: pin, B: roller, C: roller, D: pin}
  loads: [{node: C, fx: P}, {member: tube, heat: dT, alpha: alpha}]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "extension(BC)", unit: mm, marks: 1}
