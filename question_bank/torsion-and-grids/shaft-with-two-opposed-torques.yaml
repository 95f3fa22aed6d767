id: shaft-with-two-opposed-torques
title: Shaft under two opposed torques
topics: [torsion, statics]
difficulty: easy
minutes: 12
method: statics

params:
  a:  {from: 0.4, to: 1, step: 0.1, unit: m, example: 0.6}
  b:  {from: 0.3, to: 0.8, step: 0.1, unit: m, example: 0.4}
  R:  {choose: [18, 20, 22, 24, 25, 28, 30], unit: mm, example: 40}
  T1: {from: 100, to: 900, step: 10, unit: N*m, example: 20}
  T2: {from: 100, to: 700, step: 10, unit: N*m, example: 50}
  material:
    options:
      steel: {G: 80}
      brass: {G: 37}
      aluminium alloy: {G: 26}
    units: {G: GPa}
    example: steel
let:
  J: pi*R^4/2
symbols: {T1: T_B, T2: T_C}
require:
  - max(abs(T2 - T1), T2)*R/J < G/700    # 114 MPa in steel
  - abs(T2 - T1) > T2/10
  - abs((T2 - T1)*a + T2*b) > T2*b/5    # the twists of the two lengths do not nearly cancel

structure:
  kind: grid
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members:
    AB: {type: beam, ends: [A, B], GJ: G*J}
    BC: {type: beam, ends: [B, C], GJ: G*J}
  supports: {A: fixed}
  loads:
    - {node: B, mx: -T1}
    - {node: C, mx: T2}

text: |
  The solid circular shaft ABC is of {{ material }}, with $G$ = {{ G }} and radius $R$ = {{ R }}.
  It is clamped at A. A torque $T_B$ = {{ T1 }} acts at B, and a torque $T_C$ = {{ T2 }} acts in the
  opposite sense at C. Count an internal torque as positive if it twists the shaft as $T_C$ alone
  would.

parts:
  - {id: a, ask: "Find the torque that the clamp applies to the shaft, positive in the sense of $T_B$.", answer: -reaction_mx(A), unit: N*m, marks: 1}
  - {id: b, ask: "Find the internal torque in AB, with its sign.", answer: "torque(AB, A)", unit: N*m, symbol: "T_{AB}", marks: 1}
  - {id: c, ask: "Find the internal torque in BC, with its sign.", answer: "torque(BC, B)", unit: N*m, symbol: "T_{BC}", marks: 1}
  - {id: d, ask: "Sketch the torque diagram.", sketch: torque, marks: 1}
  - {id: e, ask: "Find the size of the greatest shear stress in the shaft.", answer: "max(abs(part(b)), abs(part(c)))*R/J", unit: MPa, symbol: '\tau_{\max}', marks: 3, method: formula}
  - id: f
    ask: Find the rotation of the end C, positive in the sense of $T_C$.
    answer: rot_x(C)
    unit: rad
    marks: 3
    steps:
      - title: Twist of each length
        text: |
          A length $l$ under a torque $T$ twists by $Tl/(GJ)$, and $GJ$ = {{ G*J | to(N*m^2) }}. So AB
          twists by {{ part(b)*a/(G*J) }} rad, and BC by {{ part(c)*b/(G*J) }} rad.
        marks: 2
      - {title: Add them, text: "A cannot turn, so C turns through their sum, {{ rot_x(C) }}.", marks: 1}
