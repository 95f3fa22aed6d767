id: simple-beam-resting-on-built-in-beam
title: Simple beam resting on a built-in cross-beam
topics: [grids, indeterminate, energy]
difficulty: medium
minutes: 30
method: complementary-energy

params:
  L1: {from: 6, to: 10.5, step: 0.15, unit: m, example: 9.15}
  L2: {from: 4.5, to: 8, step: 0.1, unit: m, example: 6.1}
  W:  {from: 50, to: 150, step: 5, unit: kN, example: 100}
  E:  {value: 200, unit: GPa}
  I:  {choose: [83500000, 121000000, 160000000, 216000000, 294000000], unit: mm^4, example: 83500000}
let:
  y: 1.6*sqrt(sqrt(I))    # about half the depth of a rolled beam
require:
  - largest_moment()*y/I < 0.0012*E
  - -uz(F) < L1/300

structure:
  kind: grid
  nodes: {A: [0, 0], C: [L1/3, 0], F: [2*L1/3, 0], B: [L1, 0], D: [L1/3, -L2/2], G: [L1/3, L2/2]}
  members:
    AC: {type: beam, ends: [A, C], EI: E*I}
    CF: {type: beam, ends: [C, F], EI: E*I}
    FB: {type: beam, ends: [F, B], EI: E*I}
    DC: {type: beam, ends: [D, C], EI: E*I}
    CG: {type: beam, ends: [C, G], EI: E*I}
  supports: {A: pin, B: pin, D: [z, rot_x], G: [z, rot_x]}    # each beam may twist, so only a force passes at C
  loads:
    - {node: F, fz: -W}

text: |
  Two level steel beams cross at right angles, and each has $E$ = {{ E }} and $I$ = {{ I }}. The
  upper beam AB is simply supported, with C and F at its third points. At C it just touches the
  middle of the lower beam DG, which is built in at both ends, and only a vertical force can pass
  between them. A load $W$ = {{ W }} is then placed at F. Neglect the beams' own weight.

parts:
  - {id: a, ask: "Find the size of the force between the beams at C.", answer: reaction_z(D) + reaction_z(G), unit: kN, marks: 10}
  - {id: b, ask: "Find the deflection of C, downwards positive.", answer: -uz(C), unit: mm, positive: down, marks: 3}
  - {id: c, ask: "Find the bending moment in AB at F, sagging positive.", answer: "moment(FB, F)", unit: kN*m, positive: sagging, marks: 2}
