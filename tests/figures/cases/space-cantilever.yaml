id: space-cantilever
title: A space truss with many nodes
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  EA: {value: 50000, unit: kN}
structure:
  kind: space
  nodes: {0: [0, 3*L, 0], 4: [-6*L, 3*L, 0], 5: [0, 0, 0], 9: [-6*L, 0, 0], 1: [0, 3*L, 4*L],
          2: [0, 3*L, 8*L], 3: [-3*L, 3*L, 4*L], 6: [0, 0, 4*L], 7: [0, 0, 8*L], 8: [-3*L, 0, 4*L]}
  members:
    10: {type: bar, ends: [1, 0], EA: EA}
    30: {type: bar, ends: [3, 0], EA: EA}
    12: {type: bar, ends: [1, 2], EA: EA}
    13: {type: bar, ends: [1, 3], EA: EA}
    15: {type: bar, ends: [1, 5], EA: EA}
    16: {type: bar, ends: [1, 6], EA: EA}
    23: {type: bar, ends: [2, 3], EA: EA}
    26: {type: bar, ends: [2, 6], EA: EA}
    27: {type: bar, ends: [2, 7], EA: EA}
    34: {type: bar, ends: [3, 4], EA: EA}
    38: {type: bar, ends: [3, 8], EA: EA}
    39: {type: bar, ends: [3, 9], EA: EA}
    56: {type: bar, ends: [5, 6], EA: EA}
    58: {type: bar, ends: [5, 8], EA: EA}
    67: {type: bar, ends: [6, 7], EA: EA}
    68: {type: bar, ends: [6, 8], EA: EA}
    78: {type: bar, ends: [7, 8], EA: EA}
    89: {type: bar, ends: [8, 9], EA: EA}
  supports: {0: pin, 4: pin, 5: pin, 9: pin}
  loads: [{node: 7, fx: P, fy: -3*P}]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "ux(2)", unit: mm, marks: 1}
