id: skew-bracket-tube-and-beam
title: Bracket of a beam and a skew tube
topics: [grids, torsion, indeterminate]
difficulty: hard
minutes: 40
method: complementary-energy

params:
  a: {from: 200, to: 400, step: 25, unit: mm, example: 200}
  P: {from: 2, to: 9, step: 0.2, unit: kN, example: 6}
  material:
    options:
      aluminium alloy: {E: 70, g: 0.38}
      steel: {E: 200, g: 0.4}
    units: {E: GPa}
    example: aluminium alloy
  I: {from: 2400000, to: 7200000, step: 400000, unit: mm^4, example: 2400000}
  k: {from: 0.75, to: 2.5, step: 0.25, example: 1.5}
let:
  G: g*E
require:
  - -uz(A) < 4*a/200

structure:
  kind: grid
  nodes: {A: [0, 0], B: [4*a, 3*a], C: [4*a, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: k*E*I, GJ: 2*k*G*I}
    AC: {type: beam, ends: [A, C], EI: E*I}
  supports: {B: fixed, C: [z, rot_y]}    # leaving rot_x free keeps torque out of AC
  loads:
    - {node: A, fz: -P}
  redundants: [reaction_z(C), "moment(AC, C)"]

text: |
  A level bracket of {{ material }}, with $E$ = {{ E }} and $G$ = {{ G }}, is held by a wall at B
  and C. Its two members are rigidly joined at A, where a weight $P$ = {{ P }} hangs. The round tube
  AB is built in at B, and has a second moment of area of {{ k*I }} and a torsion constant of twice
  that. The open-section beam AC has $I$ = {{ I }}; it is built in against bending at C, but carries
  no torque. Consider bending and torsion only.

parts:
  - {id: a, ask: "Use complementary energy to find the vertical reaction at C, upwards positive.", answer: reaction_z(C), unit: kN, positive: up, marks: 12}
  - {id: b, ask: "What fraction of the weight does the beam carry?", answer: reaction_z(C)/P, marks: 1, symbol: \lambda}
  - {id: c, ask: "Find the bending moment in the beam at C, hogging positive.", answer: "-moment(AC, C)", unit: kN*m, positive: hogging, marks: 2}
  - {id: d, ask: "Find the size of the torque in the tube.", answer: "abs(torque(AB, B))", unit: kN*m, marks: 3}
