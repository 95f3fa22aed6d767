id: five-bar-truss-heated-to-relieve-stress
title: Warming one bar of a redundant truss to relieve its stress
topics: [trusses, thermal, indeterminate]
difficulty: medium
minutes: 25
method: unit-load

params:
  a: {from: 100, to: 250, step: 10, unit: mm, example: 100}
  A: {from: 200, to: 800, step: 50, unit: mm^2, example: 250}
  material:
    options:
      aluminium alloy: {E: 70, alpha: 0.000024}
      steel: {E: 200, alpha: 0.000012}
      stainless steel: {E: 190, alpha: 0.000017}
    units: {E: GPa, alpha: 1/K}
    example: aluminium alloy
  dT:    {from: 15, to: 60, step: 1, unit: K, example: 20}
  sigma: {from: 0.5, to: 8, step: 0.1, unit: MPa, example: 0.7}

structure:
  nodes: {1: [0, 0], 2: [9*a, 9*a], 3: [12*a, 9*a], 4: [12*a, 5*a]}
  members:
    12: {type: bar, ends: [1, 2], EA: sqrt(2)*E*A}
    13: {type: bar, ends: [1, 3], EA: E*A}
    14: {type: bar, ends: [1, 4], EA: E*A}
    23: {type: bar, ends: [2, 3], EA: E*A}
    24: {type: bar, ends: [2, 4], EA: E*A}
  supports: {3: pin, 4: pin}
  loads:
    - {member: 14, heat: dT, alpha: alpha}
  redundants: [axial(14)]

text: |
  The pin-jointed bracket is of {{ material }}, with $E$ = {{ E }} and $\alpha$ = {{ alpha }}. Bar 12
  has area $\sqrt{2}A$ and the other four have area $A$ = {{ A }}. Bars 13 and 24 cross without
  touching. The bracket is unloaded and free of stress until bar 14 alone is warmed by
  $\Delta T$ = {{ dT }}. No bar buckles.

parts:
  - {id: a, ask: "Taking bar 14 as the redundant, find the force in it, tension positive.", answer: axial(14), unit: N, positive: tension, marks: 9}
  - {id: b, ask: "Find the stress in bar 14, tension positive.", answer: axial(14)/A, unit: MPa, positive: tension, marks: 1, symbol: '\sigma_{14}'}
  - id: c
    ask: >
      On another day, with all five bars at their first temperature, a load puts a tensile stress
      $\sigma$ = {{ sigma }} in bar 14. By how much must that bar alone be warmed to free it of stress?
    answer: solve(dT, axial(14)/A == -sigma)
    unit: K
    marks: 3
