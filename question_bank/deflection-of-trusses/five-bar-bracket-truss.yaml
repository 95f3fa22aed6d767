id: five-bar-bracket-truss
title: Movement of an unloaded joint of a bracket
topics: [trusses, deflection, energy]
difficulty: medium
minutes: 25
method: castigliano

params:
  L: {from: 2.2, to: 3, step: 0.1, unit: m, example: 2.5}
  b: {from: 1.5, to: 2, step: 0.1, unit: m, example: 1.6}
  h: {from: 0.9, to: 1.4, step: 0.1, unit: m, example: 1.2}
  P: {from: 4, to: 30, step: 0.4, unit: kN, example: 4.8}
  E: {value: 200, unit: GPa}
  A: {from: 300, to: 700, step: 50, unit: mm^2, example: 500}
require:
  - b > 0.56*L and b < 0.78*L    # B stands clear of the line AC, and of the vertical through C
  - abs(ux(B)) > abs(uy(B))/20

structure:
  nodes: {A: [L, 2*h], B: [L - b, h], C: [0, 0], D: [L, 0]}
  members:
    AB: {type: bar, ends: [A, B], EA: E*A}
    AD: {type: bar, ends: [A, D], EA: E*A}
    BC: {type: bar, ends: [B, C], EA: E*A}
    BD: {type: bar, ends: [B, D], EA: E*A}
    CD: {type: bar, ends: [C, D], EA: E*A}
  supports: {A: pin, D: [x]}
  loads:
    - {node: C, fy: -P}

text: |
  The pin-jointed steel bracket is pinned to a wall at A and bears on it through a roller at D. It
  carries $P$ = {{ P }} at C. All five bars have $E$ = {{ E }} and area $A$ = {{ A }}.

parts:
  - {id: a, ask: "Find the force in AB, tension positive.", answer: axial(AB), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: b, ask: "Find the force in BD, tension positive.", answer: axial(BD), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: c, ask: "Use Castigliano's second theorem, with a dummy force, to find the vertical movement of B, downwards positive.", answer: -uy(B), unit: mm, positive: down, marks: 6}
  - {id: d, ask: "In the same way, find the horizontal movement of B, positive to the left.", answer: -ux(B), unit: mm, positive: left, marks: 4}
