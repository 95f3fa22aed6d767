id: inverted-king-post-truss
title: Inverted king-post truss
topics: [trusses, deflection, virtual-work]
difficulty: easy
minutes: 12
method: unit-load

params:
  L: {from: 1.2, to: 3, step: 0.1, unit: m, example: 1.8}
  P: {from: 20, to: 80, step: 1, unit: kN, example: 45}
  material:
    options:
      aluminium alloy: {E: 70}
      steel: {E: 200}
    units: {E: GPa}
    example: aluminium alloy
  A: {from: 400, to: 1000, step: 50, unit: mm^2, example: 600}
require:
  - axial(14)/(E*A) < 0.0012    # 84 MPa in aluminium; no draw takes steel past 142 MPa

structure:
  nodes: {1: [-L, 0], 2: [0, 0], 3: [L, 0], 4: [0, -L]}
  members:
    12: {type: bar, ends: [1, 2], EA: E*A}
    14: {type: bar, ends: [1, 4], EA: E*A}
    23: {type: bar, ends: [2, 3], EA: E*A}
    24: {type: bar, ends: [2, 4], EA: E*A}
    34: {type: bar, ends: [3, 4], EA: E*A}
  supports: {1: roller, 2: [x], 3: roller}
  loads:
    - {node: 4, fy: -P}

text: |
  The pin-jointed truss rests on rollers at joints 1 and 3, and a guide stops joint 2 from moving
  sideways. Every bar is of {{ material }}, with $E$ = {{ E }} and area $A$ = {{ A }}. A load
  $P$ = {{ P }} hangs from joint 4.

parts:
  - {id: a, ask: "Find the force in bar 14, tension positive.", answer: axial(14), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: b, ask: "Find the extension of bar 14, lengthening positive.", answer: extension(14), unit: mm, marks: 1, method: displacement}
  - {id: c, ask: "Find the extension of bar 12, lengthening positive.", answer: extension(12), unit: mm, marks: 2, method: displacement}
  - {id: d, ask: "Use a unit load to find the vertical movement of joint 4, downwards positive.", answer: -uy(4), unit: mm, positive: down, marks: 4}
  - id: e
    ask: Find the horizontal movement of joint 4, positive to the right.
    answer: ux(4)
    unit: mm
    positive: right
    tolerance: 0.01 mm
    marks: 1
    steps:
      - {title: Symmetry, text: "The truss and its load are symmetrical about bar 24, and joint 2 is held on that line, so joint 4 stays on it too.", marks: 1}
