id: determinate-panel-with-heated-diagonal
title: Panel with one heated diagonal
topics: [trusses, thermal, deflection]
difficulty: easy
minutes: 10
method: displacement

params:
  L: {from: 1.5, to: 4.5, step: 0.1, unit: m, example: 2.5}
  material:
    options:
      aluminium alloy: {E: 70, alpha: 0.000023}
      steel: {E: 200, alpha: 0.000012}
      stainless steel: {E: 190, alpha: 0.000017}
    units: {E: GPa, alpha: 1/K}
    example: aluminium alloy
  A:  {from: 400, to: 1400, step: 50, unit: mm^2, example: 400}
  dT: {from: 20, to: 70, step: 2, unit: K, example: 60}

structure:
  nodes: {1: [0, L], 2: [L, L], 3: [L, 0], 4: [0, 0]}
  members:
    12: {type: bar, ends: [1, 2], EA: E*A}
    13: {type: bar, ends: [1, 3], EA: E*A}
    14: {type: bar, ends: [1, 4], EA: E*A}
    23: {type: bar, ends: [2, 3], EA: E*A}
  supports: {3: pin, 4: pin}
  loads:
    - {member: 13, heat: dT, alpha: alpha}

text: |
  This square pin-jointed panel has only one diagonal. Its four bars are of {{ material }}, with
  $E$ = {{ E }} and $\alpha$ = {{ alpha }}, and each has area $A$ = {{ A }}. The panel carries no
  load, and bar 13 alone is warmed by $\Delta T$ = {{ dT }}.

parts:
  - id: a
    ask: Find the force in bar 13, tension positive.
    answer: axial(13)
    unit: kN
    positive: tension
    tolerance: 0.01 kN
    marks: 1
    steps:
      - {title: Equilibrium, text: "Four bars hold two free joints, so the panel is statically determinate. With no load, equilibrium leaves every bar without force.", marks: 1}
  - {id: b, ask: "Find the extension of bar 13, lengthening positive.", answer: extension(13), unit: mm, marks: 1}
  - {id: c, ask: "From the extensions of the bars, find the horizontal movement of joint 1, positive to the right.", answer: ux(1), unit: mm, positive: right, marks: 3}
  - {id: d, ask: "Find the vertical movement of joint 1, upwards positive.", answer: uy(1), unit: mm, positive: up, tolerance: 0.01 mm, marks: 1}
  - {id: e, ask: "Sketch the displaced shape of the panel.", sketch: deflection, model_answer: "Joints 1 and 2 move equally to the left, and the bars stay straight.", marks: 1}
