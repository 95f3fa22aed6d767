id: lamp-post-semicircle
title: Lamp post with a semicircular arm
topics: [frames, deflection]
difficulty: medium
minutes: 25
method: unit-load

params:
  R: {from: 600, to: 1500, step: 100, unit: mm, example: 1500}
  H: {from: 4000, to: 7000, step: 250, unit: mm, example: 6000}
  W: {from: 100, to: 250, step: 10, unit: N, example: 250}
  D: {choose: [100, 108, 114.3, 121, 127, 133, 139.7], unit: mm, example: 100}
  t: {choose: [3, 3.2, 3.6, 4, 4.5, 5], unit: mm, example: 3}
  E: {choose: [200, 206, 210], unit: GPa, example: 206}
let:
  I: pi*(D^4 - (D - 2*t)^4)/64
require:
  - ux(C) < H/100    # a lighting column may sway more than a building

structure:
  nodes: {A: [0, 0], B: [0, H], C: [2*R, H]}
  members:
    AB: {type: beam, ends: [A, B], EI: E*I}
    CB: {type: beam, ends: [C, B], centre: [R, H], EI: E*I}
  supports: {A: fixed}
  loads:
    - {node: C, fy: -W}

text: |
  The lamp post ABC is bent from one steel tube, with outside diameter $D$ = {{ D }}, wall thickness
  $t$ = {{ t }} and $E$ = {{ E }}. The arm BC is a semicircle of radius $R$ = {{ R }}, and a lamp of
  weight $W$ = {{ W }} is hung from C. Consider only the bending that the lamp causes.

parts:
  - {id: a, ask: "Find the second moment of area of the tube, without taking its wall to be thin.", answer: I, unit: mm^4, marks: 2, method: formula}
  - {id: b, ask: "Use a unit load to find the horizontal movement of C, positive to the right.", answer: ux(C), unit: mm, positive: right, marks: 7}
  - {id: c, ask: "Find the vertical movement of C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 4}
  - {id: d, ask: "Sketch the deflected shape.", sketch: deflection, marks: 2}
