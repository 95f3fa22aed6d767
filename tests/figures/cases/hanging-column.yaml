id: hanging-column
title: Loads along members, a clamp and a sloping wall
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  w: {choose: [4, 12.5], unit: kN/m}
  EI: {value: 20000, unit: kN*m^2}
  EA: {value: 50000, unit: kN}
  g: {value: 2, unit: mm}
structure:
  nodes: {A: [0, 0], B: [0, L], C: [0, 2*L], D: [L/sqrt(2), 2*L + L/sqrt(2)], E: [2*L, L]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI, EA: EA}
    BC: {type: beam, ends: [B, C], EI: EI, EA: EA}
    CD: {type: beam, ends: [C, D], EI: EI, EA: EA}
    BE: {type: beam, ends: [B, E], EI: EI, EA: EA, hinged: [B]}
    DE: {type: cable, ends: [D, E], EA: EA, slack: g}
  supports: {A: fixed, C: [x], E: {y: held, x: EA/L}}
  loads:
    - {member: AB, wy: -w}
    - {node: B, fy: -P}
    - {node: E, fy: -P}
    - {node: E, settle_y: -g}
    - {node: A, settle_x: g}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "rotation(B, BE)", unit: rad, marks: 1}
