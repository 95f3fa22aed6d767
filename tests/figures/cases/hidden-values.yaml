id: hidden-values
title: Values that the student must find
params:
  L: {from: 4, to: 6, step: 0.5, unit: m}
  a: {value: 1.37, unit: m, hidden: true}
  P: {value: 17.3, unit: kN, hidden: true}
  w: {value: 4.19, unit: kN/m, hidden: true}
  n: {value: 2.71, hidden: true}
  W: {value: 29, unit: kN}
  EI: {value: 20000, unit: kN*m^2}
let: {q: W/L}
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0], D: [L, -L/2]}
  members:
    AB: {type: beam, ends: [A, B], EI: n*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
  supports: {A: fixed}
  loads:
    - {node: B, fy: -2*P}
    - {member: BC, wy: -w*sin(pi*s/(L - a))}
    - {member: CD, wx: -q}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "q", unit: kN/m, marks: 1}
