id: d-frame-internal-pressure
title: D-shaped frame under internal pressure
topics: [rings, indeterminate, energy]
difficulty: hard
minutes: 40
method: complementary-energy

params:
  a:  {from: 0.8, to: 1.8, step: 0.1, unit: m, example: 1.2}
  p:  {from: 8, to: 30, step: 1, unit: kN/m, example: 15}
  EI: {from: 500, to: 2500, step: 250, unit: kN*m^2, example: 500}
  k:  {choose: [1.5, 2, 2.5, 3], example: 2}
require:
  - -uy(B) < 2*a/300

structure:
  nodes: {A: [0, a], B: [0, 0], C: [a, 0], D: [-a, 0]}
  members:
    DB: {type: beam, ends: [D, B], EI: k*EI}
    BC: {type: beam, ends: [B, C], EI: k*EI}
    CA: {type: beam, ends: [C, A], centre: [0, 0], EI: EI}
    AD: {type: beam, ends: [A, D], centre: [0, 0], EI: EI}
  supports: {D: pin, C: roller}
  loads:
    - {member: DB, wn: -p}
    - {member: BC, wn: -p}
    - {member: CA, wn: -p}
    - {member: AD, wn: -p}
  redundants: ["moment(BC, B)", "axial(BC, B)", "shear(BC, B)"]    # the shear vanishes, by symmetry
figure: {hide_supports: [C, D]}

text: |
  A frame of a pressurised cabin has a semicircular roof CAD, of radius $a$ = {{ a }} and
  $EI$ = {{ EI }}, rigidly joined to a flat floor DBC that is {{ k }} times as stiff. The pressure
  pushes outwards on roof and floor with $p$ = {{ p }}. Consider bending only.

parts:
  - id: a
    ask: Use symmetry and complementary energy to find the bending moment at B, the middle of the floor, positive for tension inside.
    answer: -moment(BC, B)
    unit: kN*m
    positive: hogging
    marks: 9
  - {id: b, ask: "Find the bending moment at the corner C, positive for tension inside.", answer: "-moment(CA, C)", unit: kN*m, marks: 2}
  - {id: c, ask: "Find the bending moment at the crown A, positive for tension inside.", answer: "-moment(CA, A)", unit: kN*m, marks: 2}
  - {id: d, ask: "How far from B is each point of contraflexure in the floor?", answer: zero_moment_at(BC), unit: m, marks: 2}
  - {id: e, ask: "Find the angle at B between BC and the line to the point of contraflexure in CA.", answer: zero_moment_at(CA)/a, unit: deg, marks: 2}
  - {id: f, ask: "Sketch the bending moment diagram round the frame.", sketch: moment, marks: 2}
