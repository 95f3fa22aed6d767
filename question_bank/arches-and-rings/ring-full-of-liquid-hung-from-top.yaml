id: ring-full-of-liquid-hung-from-top
title: Ring full of liquid, hung from its crown
topics: [rings, indeterminate, energy]
difficulty: hard
minutes: 40
method: complementary-energy

params:
  r:  {from: 0.7, to: 1.2, step: 0.05, unit: m, example: 0.75}
  P:  {from: 8, to: 24, step: 0.2, unit: kN, example: 9}
  EI: {from: 400, to: 900, step: 100, unit: kN*m^2, example: 60}
let:
  p0: P/(pi*r)

structure:
  nodes: {O: [0, -r], A: [r, 0], T: [0, r], B: [-r, 0]}
  members:
    OA: {type: beam, ends: [O, A], centre: [0, 0], EI: EI}
    AT: {type: beam, ends: [A, T], centre: [0, 0], EI: EI}
    TB: {type: beam, ends: [T, B], centre: [0, 0], EI: EI}
    BO: {type: beam, ends: [B, O], centre: [0, 0], EI: EI}
  supports: {T: pin, O: [x]}    # O only stops the ring from swinging
  loads:
    - {member: OA, wn: -p0*(1 + cos(s/r))}
    - {member: AT, wn: -p0*(1 - sin(s/r))}
    - {member: TB, wn: -p0*(1 - cos(s/r))}
    - {member: BO, wn: -p0*(1 + sin(s/r))}
  redundants: ["axial(OA, O)", "moment(OA, O)", "shear(OA, O)"]    # the shear vanishes, by symmetry
figure: {hide_supports: [O]}

text: |
  A level pipe, just full of liquid, is carried by light circular frames of radius $r$ = {{ r }} and
  $EI$ = {{ EI }}. Each frame hangs from its top point T and holds a weight $P$ = {{ P }} of liquid.
  At an angle $\theta$ from the lowest point O, the liquid presses outwards on the frame with a
  force of $p_0(1 + \cos\theta)$ per unit length, where $p_0 = P/(\pi r)$. Consider bending only.

parts:
  - id: a
    ask: Use symmetry and complementary energy to find the axial force in the frame at O, tension positive.
    answer: axial(OA, O)
    unit: kN
    positive: tension
    marks: 9
  - {id: b, ask: "Find the bending moment at O, positive for tension outside.", answer: "moment(OA, O)", unit: kN*m, marks: 3}
  - {id: c, ask: "Find the bending moment at A, level with the centre, positive for tension outside.", answer: "moment(OA, A)", unit: kN*m, marks: 2}
  - {id: d, ask: "Find the bending moment at T, positive for tension outside.", answer: "moment(AT, T)", unit: kN*m, marks: 2}
  - {id: e, ask: "Sketch the bending moment diagram round the frame.", sketch: moment, marks: 2}
