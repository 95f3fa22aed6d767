id: two-hinged-ring-unequal-stiffness
title: Two-hinged ring with arcs of unequal stiffness
topics: [rings, indeterminate, energy]
difficulty: hard
minutes: 35
method: complementary-energy

params:
  r:     {from: 0.6, to: 1.2, step: 0.05, unit: m, example: 0.9}
  F:     {from: 4, to: 16, step: 0.5, unit: kN, example: 8}
  EI:    {from: 3000, to: 6000, step: 500, unit: kN*m^2, example: 400}
  k:     {choose: [0.2, 0.25, 0.3, 0.4, 0.5, 0.6], example: 0.25}
  ratio: {from: 0.4, to: 1, step: 0.05, example: 0.5}
symbols: {ratio: \rho}

structure:
  nodes: {A: [-sqrt(3)*r/2, -r/2], B: [sqrt(3)*r/2, -r/2], C: [0, r], D: [0, -r]}
  members:
    BC: {type: beam, ends: [B, C], centre: [0, 0], EI: EI}
    CA: {type: beam, ends: [C, A], centre: [0, 0], EI: EI}
    AD: {type: beam, ends: [A, D], centre: [0, 0], EI: k*EI, hinged: [A]}
    DB: {type: beam, ends: [D, B], centre: [0, 0], EI: k*EI, hinged: [B]}
  supports: {A: pin, B: roller}
  loads:
    - {node: A, fx: -F}
    - {node: B, fx: F}
  redundants: ["axial(BC, C)"]
figure: {hide_supports: [A, B]}

text: |
  A thin ring of radius $r$ = {{ r }} is made of two arcs, hinged together at A and B. The 240° arc
  ACB has $EI$ = {{ EI }}, and the 120° arc ADB is $k$ = {{ k }} times as stiff. Two forces
  $F$ = {{ F }} pull the hinges apart. Consider bending only.

parts:
  - {id: a, ask: "Use complementary energy to find the axial force at C, the middle of the long arc, tension positive.", answer: "axial(BC, C)", unit: kN, positive: tension, marks: 9}
  - {id: b, ask: "Find the size of the bending moment at C.", answer: "abs(moment(BC, C))", unit: kN*m, marks: 1}
  - {id: c, ask: "Find the size of the bending moment at D, the middle of the short arc.", answer: "abs(moment(AD, D))", unit: kN*m, marks: 2}
  - id: d
    ask: >
      The short arc is to be redesigned so that the size of its greatest bending moment is
      {{ ratio }} times that of the long arc. Find the value of $k$ that is needed.
    answer: solve(k, abs(moment(AD, D))/abs(moment(BC, C)) == ratio, 0.01, 1)
    marks: 4
