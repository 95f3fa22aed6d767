id: swaying-frame
title: A mechanism
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
structure:
  nodes: {A: [0, 0], B: [0, L], C: [2*L, L], D: [2*L, 0]}
  members:
    AB: {type: bar, ends: [A, B]}
    CD: {type: bar, ends: [C, D]}
    CB: {type: beam, ends: [C, B], centre: [L, 0]}
  supports: {A: pin, D: pin}
  loads: [{node: B, fx: P}]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "mechanisms()", marks: 1}
