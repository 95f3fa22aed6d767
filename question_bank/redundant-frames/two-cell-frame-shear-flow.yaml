id: two-cell-frame-shear-flow
title: Two-cell frame balanced by a shear flow
topics: [frames, indeterminate, energy]
difficulty: hard
minutes: 45
method: complementary-energy

params:
  a:  {from: 0.2, to: 0.5, step: 0.05, unit: m, example: 0.3}
  P:  {from: 6, to: 24, step: 0.25, unit: kN, example: 12}
  EI: {from: 250, to: 1250, step: 250, unit: kN*m^2, example: 250}
let:
  q: P/(4*a)
require:
  - abs(uy(5)) < 6*a/300 and abs(ux(1)) < 2*a/200

structure:
  nodes: {1: [0, 2*a], 2: [3*a, 2*a], 3: [6*a, 2*a], 4: [6*a, 0], 5: [3*a, 0], 6: [0, 0]}
  members:
    65: {type: beam, ends: [6, 5], EI: EI}
    54: {type: beam, ends: [5, 4], EI: EI}
    43: {type: beam, ends: [4, 3], EI: EI}
    32: {type: beam, ends: [3, 2], EI: EI}
    21: {type: beam, ends: [2, 1], EI: EI}
    16: {type: beam, ends: [1, 6], EI: EI}
    52: {type: beam, ends: [5, 2], EI: EI}
  supports: {6: pin, 4: roller}
  loads:
    - {node: 1, fy: P}
    - {node: 6, fy: P}
    - {node: 2, fy: -P}
    - {node: 5, fy: -P}
    - {member: 65, wt: q}
    - {member: 54, wt: q}
    - {member: 43, wt: q}
    - {member: 32, wt: q}
    - {member: 21, wt: q}
    - {member: 16, wt: q}
  # Cut two posts at mid-height, where antisymmetry leaves only a shear.
  redundants: ["shear(43, a)", "shear(52, a)", "axial(43, a)", "axial(52, a)", "moment(43, a)", "moment(52, a)"]
figure: {hide_supports: [4, 6]}

text: |
  The rigid-jointed frame has $EI$ = {{ EI }} throughout, and carries four loads $P$ = {{ P }}. It has
  no supports: a skin round its outer edge holds it in balance with a uniform shear flow $q$, a force
  per unit length along each outer member. Consider bending only.

parts:
  - id: a
    ask: Find the size of the shear flow.
    answer: q
    unit: kN/m
    marks: 2
    method: statics
    steps:
      - title: Moment equilibrium
        marks: 2
        text: |
          The loads make a clockwise couple of $2P \times {{ 3*a }} = {{ 6*P*a }}$. The shear flow
          makes an anticlockwise one of $2 q A$, where $A = {{ 6*a }} \times {{ 2*a }}$ is the area
          that it encloses. Equating them gives $q = {{ q }}$.
  - id: b
    ask: Use antisymmetry and complementary energy to find the size of the shear force at mid-height of post 43.
    answer: abs(shear(43, a))
    unit: kN
    marks: 9
  - {id: c, ask: "Find the size of the shear force at mid-height of post 52.", answer: "abs(shear(52, a))", unit: kN, marks: 3}
  - {id: d, ask: "Find the size of the shear force at mid-height of post 16.", answer: "abs(shear(16, a))", unit: kN, marks: 2}
  - {id: e, ask: "Find the size of the bending moment at corner 6.", answer: "abs(moment(65, 6))", unit: kN*m, marks: 2}
  - {id: f, ask: "Sketch the bending moment diagram for the frame.", sketch: moment, marks: 2}
