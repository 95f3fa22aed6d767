id: softening
title: Three softening bars
params:
  L: {value: 2, unit: m}
  EA: {value: 20000, unit: kN}
  F0: {value: 40, unit: kN}
  P: {value: 90, unit: kN}
structure:
  nodes: {A: [-0.75*L, L], B: [0, L], C: [0.75*L, L], D: [0, 0]}
  members:
    AD: {type: bar, ends: [A, D], EA: EA}
    BD: {type: bar, ends: [B, D], strain: force/EA*(1 + (force/F0)^2)}
    CD: {type: bar, ends: [C, D], EA: EA}
  supports: {A: pin, B: pin, C: pin}
  loads: [{node: D, fy: -P}]
text: Bar BD softens.
method: complementary-energy
parts:
  - {id: a, ask: Find the force in BD., answer: axial(BD), unit: kN, marks: 8}
  - {id: b, ask: Find the deflection., answer: -uy(D), unit: mm, marks: 3}
  - {id: c, ask: Find the energy., answer: energy(), unit: J, marks: 3}
  - {id: d, ask: Find the load for 50 kN., answer: "solve(P, axial(BD) == 1.25*F0)", unit: kN, marks: 3}
