id: yielding-supports
title: Springs, gaps and a slide
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  w: {choose: [4, 12.5], unit: kN/m}
  EI: {value: 20000, unit: kN*m^2}
  g: {value: 2, unit: mm}
  k: {value: 800, unit: kN/m}
  kr: {value: 5000, unit: kN*m}
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0], D: [3*L, 0], E: [4*L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
    DE: {type: beam, ends: [D, E], EI: EI}
  supports:
    A: {x: held, y: held, rotation: kr}
    B: {y: {gap: g}}
    C: {y: {gap: g, k: k}}
    D: {y: {gap: g, pushes: negative}}
    E: [y, rotation]
  loads:
    - {member: AB, wy: -w}
    - {member: AB, wy: [0, -w]}
    - {member: DE, wy: [w, -w]}
    - {node: C, fy: -P, fx: P}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "rotation(C)", unit: rad, marks: 1}
