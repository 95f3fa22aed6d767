id: cantilever-frame-with-outrigger-truss
title: Canopy frame with an outrigger truss
topics: [frames, indeterminate, virtual-work]
difficulty: hard
minutes: 45
method: unit-load

params:
  a:  {from: 3, to: 4.5, step: 0.5, unit: m, example: 4}
  c:  {from: 1, to: 2, step: 0.25, unit: m, example: 2}
  d:  {from: 2, to: 3, step: 0.25, unit: m, example: 3}
  w:  {from: 4, to: 12, step: 0.5, unit: kN/m, example: 10}
  Ef: {choose: [10, 11, 12, 13], unit: GPa, example: 10}
  section:
    options:
      200 mm × 600 mm: {Af: 120000, If: 3.6e9}
      250 mm × 600 mm: {Af: 150000, If: 4.5e9}
      240 mm × 700 mm: {Af: 168000, If: 6.86e9}
      225 mm × 800 mm: {Af: 180000, If: 9.6e9}
    units: {Af: mm^2, If: mm^4}
    example: 240 mm × 700 mm
  Et: {value: 200, unit: GPa}
  At: {from: 1500, to: 3000, step: 250, unit: mm^2, example: 2000}
symbols: {Ef: E_f, Af: A_f, If: I_f, Et: E_t, At: A_t}
require:
  - abs(uy(D)) < (a + c)/125
  - abs(moment(BC, B)) > w*(a + c)^2/40    # not a small difference of large terms

structure:
  nodes: {A: [0, 0], B: [0, a], C: [a, a], D: [a + c, a], E: [-d, a], F: [0, a + d]}
  members:
    AB: {type: beam, ends: [A, B], EI: Ef*If, EA: Ef*Af}
    BC: {type: beam, ends: [B, C], EI: Ef*If, EA: Ef*Af}
    CD: {type: beam, ends: [C, D], EI: Ef*If, EA: Ef*Af}
    AE: {type: bar, ends: [A, E], EA: Et*At}
    BE: {type: bar, ends: [B, E], EA: Et*At}
    BF: {type: bar, ends: [B, F], EA: Et*At}
    EF: {type: bar, ends: [E, F], EA: Et*At}
    FC: {type: bar, ends: [F, C], EA: Et*At}
  supports: {A: fixed}
  loads:
    - {member: BC, wy: -w}
    - {member: CD, wy: -w}
  redundants: [axial(BE)]

text: |
  The rigid-jointed canopy frame ABCD is of laminated timber, {{ section }}, with $E_f$ = {{ Ef }},
  $A_f$ = {{ Af }} and $I_f$ = {{ If }}. Five pin-ended steel bars, each with $E_t$ = {{ Et }} and
  $A_t$ = {{ At }}, stiffen it. The arm BCD carries $w$ = {{ w }}. Allow for both bending and axial
  strain in the frame, but not for shear strain.

parts:
  - {id: a, ask: "Taking BE as the redundant, use virtual work to find the force in it, compression positive.", answer: -axial(BE), unit: kN, positive: compression, marks: 14}
  - {id: b, ask: "Find the force in FC, tension positive.", answer: axial(FC), unit: kN, positive: tension, marks: 2}
  - {id: c, ask: "Find the axial force in the column AB, tension positive.", answer: axial(AB), unit: kN, positive: tension, marks: 2}
  - {id: d, ask: "Find the bending moment in the arm at B, sagging positive.", answer: "moment(BC, B)", unit: kN*m, positive: sagging, marks: 3}
  - {id: e, ask: "Sketch the bending moment diagram for the frame, on the tension side.", sketch: moment, marks: 3}
