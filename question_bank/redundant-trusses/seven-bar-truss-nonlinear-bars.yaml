id: seven-bar-truss-nonlinear-bars
title: Redundant truss with three non-linear bars
topics: [trusses, indeterminate, energy]
difficulty: hard
minutes: 35
method: complementary-energy

params:
  L:      {from: 350, to: 550, step: 25, unit: mm, example: 500}
  A:      {from: 400, to: 700, step: 25, unit: mm^2, example: 400}
  E:      {value: 70, unit: GPa}
  sigma0: {from: 35, to: 60, step: 5, unit: MPa, example: 50}
  P:      {from: 60, to: 120, step: 1, unit: kN, example: 80}
let:
  A1: A/sqrt(3)
require:
  - P > 2.4*A*sigma0    # so that the softening shows in the answer
  - P < 0.003*E*A       # no stress is above 170 MPa

structure:
  nodes: {1: [-sqrt(3)*L, 0], 2: [-sqrt(3)*L, 2*L], 3: [sqrt(3)*L, 2*L], 4: [sqrt(3)*L, 0], 5: [0, L]}
  members:
    12: {type: bar, ends: [1, 2], EA: E*A1}
    23: {type: bar, ends: [2, 3], EA: E*A}
    34: {type: bar, ends: [3, 4], EA: E*A1}
    15: {type: bar, ends: [1, 5], EA: E*A}
    25: {type: bar, ends: [2, 5], EA: E*A1}
    35: {type: bar, ends: [3, 5], EA: E*A1}
    45: {type: bar, ends: [4, 5], EA: E*A}
  supports: {1: pin, 4: pin}
  loads:
    - {node: 5, fy: -P}
  redundants: [axial(23)]
stages:
  softening:
    title: With bars 12, 23 and 34 non-linear
    members:
      12: {type: bar, ends: [1, 2], strain: force/(E*A1)*(1 + (force/(A1*sigma0))^2)}
      23: {type: bar, ends: [2, 3], strain: force/(E*A)*(1 + (force/(A*sigma0))^2)}
      34: {type: bar, ends: [3, 4], strain: force/(E*A1)*(1 + (force/(A1*sigma0))^2)}
    redundants: [axial(23)]
    figure: {show: false}

text: |
  In the pin-jointed truss, the upright bars 12 and 34 each form an equilateral triangle of side
  {{ 2*L }} with joint 5. Bars 15, 45 and 23 have area $A$ = {{ A }}, and the other four have area
  $A_1 = A/\sqrt{3}$. At first every bar is linear elastic, with $E$ = {{ E }}. A load $P$ = {{ P }}
  hangs from joint 5, and no bar buckles.

parts:
  - {id: a, ask: "Use complementary energy to find the force in bar 23, tension positive.", answer: axial(23), unit: kN, positive: tension, marks: 7}
  - id: b
    stage: softening
    ask: >
      Bars 12, 23 and 34 are replaced by bars of the same areas whose strain, in tension or
      compression, is $\varepsilon = (\sigma/E)[1 + (\sigma/\sigma_0)^2]$, where
      $\sigma_0$ = {{ sigma0 }}. Find the force in 23 under the same load, tension positive.
    answer: axial(23)
    unit: kN
    positive: tension
    marks: 8
  - {id: c, stage: softening, ask: "With these bars in place, find the deflection of joint 5, downwards positive.", answer: -uy(5), unit: mm, positive: down, marks: 3}
