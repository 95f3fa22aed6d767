id: ring-with-floor-beam-under-couple
title: Ring with a floor beam, loaded by a couple
topics: [rings, indeterminate, energy]
difficulty: hard
minutes: 50
method: complementary-energy

params:
  r:  {from: 1, to: 2, step: 0.1, unit: m, example: 1.4}
  T:  {from: 8, to: 30, step: 0.5, unit: kN*m, example: 18}
  EI: {from: 900, to: 2100, step: 300, unit: kN*m^2, example: 900}
let:
  q: T/(2*pi*r^2)
  c: r/sqrt(2)

structure:
  nodes: {1: [0, r], 2: [0, -c], 3: [0, -r], 4: [c, -c], 5: [-c, -c]}
  members:
    34: {type: beam, ends: [3, 4], centre: [0, 0], EI: EI}
    41: {type: beam, ends: [4, 1], centre: [0, 0], EI: EI}
    15: {type: beam, ends: [1, 5], centre: [0, 0], EI: EI}
    53: {type: beam, ends: [5, 3], centre: [0, 0], EI: EI}
    52: {type: beam, ends: [5, 2], EI: EI}
    24: {type: beam, ends: [2, 4], EI: EI}
  supports: {5: pin, 4: roller}
  loads:
    - {node: 3, m: -T}
    - {member: 34, wt: q}
    - {member: 41, wt: q}
    - {member: 15, wt: q}
    - {member: 53, wt: q}
  # Cut the floor and the crown on the centre-line, where antisymmetry leaves only a shear.
  redundants: ["shear(24, 2)", "shear(41, 1)", "axial(24, 2)", "axial(41, 1)", "moment(24, 2)", "moment(41, 1)"]
figure: {hide_supports: [4, 5]}

text: |
  A fuselage frame is a ring of radius $r$ = {{ r }}, with a level floor beam rigidly joined to it at
  4 and 5, which lie 45° either side of its lowest point 3. Point 2 is the middle of the floor. Ring
  and beam have $EI$ = {{ EI }}. A clockwise couple $T$ = {{ T }} acts on the ring at 3, and the skin
  balances it with a uniform shear flow $q = T/(2\pi r^2)$ round the ring. Consider bending only.

parts:
  - id: a
    ask: Use antisymmetry and complementary energy to find the size of the shear force in the floor beam.
    answer: abs(shear(24, 2))
    unit: kN
    marks: 11
  - {id: b, ask: "Find the size of the shear force in the ring at its top point 1.", answer: "abs(shear(41, 1))", unit: kN, marks: 3}
  - {id: c, ask: "Find the size of the shear force in the ring just beside 3.", answer: "abs(shear(34, 3))", unit: kN, marks: 2}
  - {id: d, ask: "Find the size of the bending moment in the floor beam at 4.", answer: "abs(moment(24, 4))", unit: kN*m, marks: 2}
  - {id: e, ask: "Find the size of the bending moment in the ring just above 4.", answer: "abs(moment(41, 4))", unit: kN*m, marks: 2}
