id: space-truss-end-post-rotation
title: Twist at the end of a space truss
topics: [trusses, deflection, virtual-work]
difficulty: hard
minutes: 45
method: unit-load

params:
  a:  {from: 0.3, to: 0.6, step: 0.05, unit: m, example: 0.4}
  P:  {from: 2, to: 9, step: 0.2, unit: kN, example: 5}
  EA: {from: 60000, to: 160000, step: 5000, unit: kN, example: 60000}
require:
  - abs(uy(7)) < 8*a/180

structure:
  kind: space
  nodes:
    0: [0, 3*a, 0]
    1: [0, 3*a, 4*a]
    2: [0, 3*a, 8*a]
    3: [-3*a, 3*a, 4*a]
    4: [-6*a, 3*a, 0]
    5: [0, 0, 0]
    6: [0, 0, 4*a]
    7: [0, 0, 8*a]
    8: [-3*a, 0, 4*a]
    9: [-6*a, 0, 0]
  members:
    "01": {type: bar, ends: [0, 1], EA: EA}
    "03": {type: bar, ends: [0, 3], EA: EA}
    12: {type: bar, ends: [1, 2], EA: EA}
    13: {type: bar, ends: [1, 3], EA: EA}
    15: {type: bar, ends: [1, 5], EA: EA}
    16: {type: bar, ends: [1, 6], EA: EA}
    23: {type: bar, ends: [2, 3], EA: EA}
    26: {type: bar, ends: [2, 6], EA: EA}
    27: {type: bar, ends: [2, 7], EA: EA}
    34: {type: bar, ends: [3, 4], EA: EA}
    38: {type: bar, ends: [3, 8], EA: EA}
    39: {type: bar, ends: [3, 9], EA: EA}
    56: {type: bar, ends: [5, 6], EA: EA}
    58: {type: bar, ends: [5, 8], EA: EA}
    67: {type: bar, ends: [6, 7], EA: EA}
    68: {type: bar, ends: [6, 8], EA: EA}
    78: {type: bar, ends: [7, 8], EA: EA}
    89: {type: bar, ends: [8, 9], EA: EA}
  supports: {0: pin, 4: pin, 5: pin, 9: pin}
  loads:
    - {node: 7, fx: P, fy: -3*P}
figure:
  hide: [dimensions]

text: |
  The space truss is pinned to a wall at joints 0, 4, 5 and 9. Its 18 bars are 01, 03, 12, 13, 15,
  16, 23, 26, 27, 34, 38, 39, 56, 58, 67, 68, 78 and 89, and each has $EA$ = {{ EA }}. Joint 7
  carries {{ P }} along $+x$ and {{ 3*P }} along $-y$. The table gives the joints' coordinates in
  multiples of $a$ = {{ a }}.

  | joint | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |
  | --- | --: | --: | --: | --: | --: | --: | --: | --: | --: | --: |
  | $x/a$ | 0 | 0 | 0 | $-3$ | $-6$ | 0 | 0 | 0 | $-3$ | $-6$ |
  | $y/a$ | 3 | 3 | 3 | 3 | 3 | 0 | 0 | 0 | 0 | 0 |
  | $z/a$ | 0 | 4 | 8 | 4 | 0 | 0 | 4 | 8 | 4 | 0 |

parts:
  - {id: a, ask: "Find the force in bar 78, tension positive.", answer: axial(78), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: b, ask: "Find the force in bar 26, tension positive.", answer: axial(26), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: c, ask: "Use a unit load to find the movement of joint 7, positive along $+x$.", answer: ux(7), unit: mm, marks: 9}
  - {id: d, ask: "Find the movement of joint 2, positive along $+x$.", answer: ux(2), unit: mm, marks: 5}
  - id: e
    ask: Hence find the rotation of the end post 27 about the $z$ axis, positive in the sense that turns $+x$ towards $+y$.
    answer: (part(c) - part(d))/length(27)
    unit: rad
    symbol: \theta_z
    marks: 2
    method: formula
