id: tripod
title: Tripod
params:
  L: {value: 2, unit: m}
  EA: {value: 30000, unit: kN}
  P: {value: 24, unit: kN}
structure:
  kind: space
  nodes: {A: [0, 0, 0], B: [2*L, 0, 0], C: [L, 0, 1.5*L], D: [0.8*L, 2*L, 0.5*L]}
  members:
    AD: {type: bar, ends: [A, D], EA: EA}
    BD: {type: bar, ends: [B, D], EA: EA}
    CD: {type: bar, ends: [C, D], EA: 2*EA}
  supports: {A: pin, B: pin, C: pin}
  loads: [{node: D, fx: P}]
text: A tripod.
parts:
  - {id: a, ask: Find the force in BD., answer: axial(BD), unit: kN, marks: 4}
  - {id: b, ask: Find the movement., answer: ux(D), unit: mm, marks: 4, method: strain-energy}
  - {id: c, ask: Find the turn., answer: "bar_rotation(AD, z)", unit: mrad, marks: 4}
  - {id: d, ask: Find the extension., answer: extension(AD), unit: mm, marks: 2}
  - {id: e, ask: Find the reaction., answer: reaction_z(C), unit: kN, marks: 1}
