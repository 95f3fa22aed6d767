id: beam-with-strut-and-pulley-cable
title: Beam trussed by a post and a cable
topics: [frames, indeterminate, virtual-work]
difficulty: hard
minutes: 35
method: unit-load

params:
  a:   {from: 1.4, to: 2.2, step: 0.2, unit: m, example: 1.8}
  b:   {from: 3, to: 4.4, step: 0.2, unit: m, example: 3.2}
  h:   {from: 1.2, to: 2.4, step: 0.2, unit: m, example: 2.4}
  w:   {from: 8, to: 24, step: 1, unit: kN/m, example: 12}
  EIb: {from: 7000, to: 16000, step: 1000, unit: kN*m^2, example: 8000}
  EIs: {from: 2000, to: 6000, step: 500, unit: kN*m^2, example: 4000}
  EA:  {from: 10000, to: 24000, step: 2000, unit: kN, example: 16000}
symbols: {EIb: EI_b, EIs: EI_s}
require:
  - axial(ADB)/EA < 0.002    # about 300 MPa in a steel rope
  - abs(moment(CB, C)) > largest_moment()/12    # not a small difference of large terms

structure:
  nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0], D: [a, -h]}
  members:
    AC:  {type: beam, ends: [A, C], EI: EIb}
    CB:  {type: beam, ends: [C, B], EI: EIb}
    CD:  {type: beam, ends: [C, D], EI: EIs}
    ADB: {type: cable, through: [A, D, B], EA: EA}
  supports: {A: pin, B: roller}
  loads:
    - {member: CB, wy: -w}
  redundants: [axial(ADB)]

text: |
  The beam ACB, with $EI_b$ = {{ EIb }}, is joined rigidly at C to a post with $EI_s$ = {{ EIs }}.
  A single cable with $EA$ = {{ EA }} is anchored at A and B and passes under a small frictionless
  pulley at D. It is just taut before the load $w$ = {{ w }} is put on CB. In the beam and the post,
  consider bending strain only.

parts:
  - {id: a, ask: "Taking the cable as the redundant, use virtual work to find the force in it, tension positive.", answer: axial(ADB), unit: kN, positive: tension, marks: 12}
  - {id: b, ask: "Find the bending moment in the beam just to the right of C, sagging positive.", answer: "moment(CB, C)", unit: kN*m, positive: sagging, marks: 3}
  - {id: c, ask: "Find the size of the bending moment at the top of the post.", answer: "abs(moment(CD, C))", unit: kN*m, marks: 2}
  - {id: d, ask: "Sketch the bending moment diagram for the beam and the post, on the tension side.", sketch: moment, marks: 3}
