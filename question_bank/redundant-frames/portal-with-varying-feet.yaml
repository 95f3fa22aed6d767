id: portal-with-varying-feet
title: Once-redundant portal under roof and side loads
topics: [frames, indeterminate, deflection]
difficulty: medium
minutes: 35
method: unit-load

params:
  h:  {from: 3, to: 4.5, step: 0.25, unit: m, example: 4}
  L:  {from: 5, to: 8, step: 0.5, unit: m, example: 6}
  w:  {from: 6, to: 20, step: 1, unit: kN/m, example: 12}
  H:  {from: 6, to: 24, step: 1, unit: kN, example: 10}
  EI: {from: 40000, to: 90000, step: 5000, unit: kN*m^2, example: 50000}
require:
  - abs(ux(B)) < h/250 and abs(ux(B)) > h/10000
  - abs(moment(BC, knee)) > largest_moment()/10

structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: EI}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
layouts:    # each is once redundant, so that no student has more to do than another
  pinned:
    title: is pinned at both feet
    supports: {A: pin, D: pin}
    redundants: [reaction_x(D)]
    names: {knee: C}
  stepped:
    title: is pinned at both feet, which stand at different levels
    nodes: {D: [L, h/5]}
    supports: {A: pin, D: pin}
    redundants: [reaction_x(D)]
    names: {knee: C}
  built-in-left:
    title: is built in at A and rests on a roller at D
    supports: {A: fixed, D: roller}
    redundants: [reaction_y(D)]
    names: {knee: B}
  built-in-right:
    title: rests on a roller at A and is built in at D
    supports: {A: roller, D: fixed}
    redundants: [reaction_y(A)]
    names: {knee: C}

text: |
  The rigid-jointed portal ABCD has $EI$ = {{ EI }} throughout. It {{ layout }}. The beam carries
  $w$ = {{ w }}, and a side load $H$ = {{ H }} acts at B. Consider bending only.

parts:
  - {id: a, ask: "Use the unit-load method to find the bending moment at {{ knee }}, positive for tension inside the frame.", answer: "moment(BC, knee)", unit: kN*m, positive: sagging, marks: 9}
  - {id: b, ask: "Find the vertical reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 2}
  - {id: c, ask: "Sketch the bending moment diagram, marking its key values.", sketch: moment, marks: 3}
  - {id: d, ask: "Find the sway of the beam, positive to the right.", answer: ux(B), unit: mm, positive: right, marks: 4}
