id: warren-truss-deflection
title: Deflection of a Warren truss
topics: [trusses, deflection]
difficulty: medium
minutes: 25
method: unit-load

params:
  b: {from: 2.4, to: 4.8, step: 0.4, unit: m, example: 3.2}
  h: {from: 1.8, to: 3, step: 0.2, unit: m, example: 2.4}
  P: {from: 40, to: 150, step: 5, unit: kN, example: 90}
  A: {from: 1600, to: 3200, step: 200, unit: mm^2, example: 1600}
  E: {value: 200, unit: GPa}
require:
  - abs(axial(RS)) < 0.0005*E*A    # low enough for a strut

structure:    # what all the layouts share
  nodes: {A: [0, 0], B: [b, 0], C: [2*b, 0], R: [b/2, h], S: [3*b/2, h]}
  members:
    AB: {type: bar, ends: [A, B], EA: E*A}
    BC: {type: bar, ends: [B, C], EA: E*A}
    RS: {type: bar, ends: [R, S], EA: E*A}
    AR: {type: bar, ends: [A, R], EA: E*A}
    BR: {type: bar, ends: [B, R], EA: E*A}
    BS: {type: bar, ends: [B, S], EA: E*A}
    CS: {type: bar, ends: [C, S], EA: E*A}
  supports: {A: pin}
layouts:
  two-bays:
    title: two bays
    supports: {C: roller}
    loads:
      - {node: B, fy: -P}
    names: {loaded: B, end: C}
  three-bays-at-B:
    title: three bays
    nodes: {D: [3*b, 0], T: [5*b/2, h]}
    members:
      CD: {type: bar, ends: [C, D], EA: E*A}
      ST: {type: bar, ends: [S, T], EA: E*A}
      CT: {type: bar, ends: [C, T], EA: E*A}
      DT: {type: bar, ends: [D, T], EA: E*A}
    supports: {D: roller}
    loads:
      - {node: B, fy: -P}
    names: {loaded: B, end: D}
  three-bays-at-C:
    title: three bays
    nodes: {D: [3*b, 0], T: [5*b/2, h]}
    members:
      CD: {type: bar, ends: [C, D], EA: E*A}
      ST: {type: bar, ends: [S, T], EA: E*A}
      CT: {type: bar, ends: [C, T], EA: E*A}
      DT: {type: bar, ends: [D, T], EA: E*A}
    supports: {D: roller}
    loads:
      - {node: C, fy: -P}
    names: {loaded: C, end: D}
  four-bays:
    title: four bays
    nodes: {D: [3*b, 0], F: [4*b, 0], T: [5*b/2, h], U: [7*b/2, h]}
    members:
      CD: {type: bar, ends: [C, D], EA: E*A}
      DF: {type: bar, ends: [D, F], EA: E*A}
      ST: {type: bar, ends: [S, T], EA: E*A}
      TU: {type: bar, ends: [T, U], EA: E*A}
      CT: {type: bar, ends: [C, T], EA: E*A}
      DT: {type: bar, ends: [D, T], EA: E*A}
      DU: {type: bar, ends: [D, U], EA: E*A}
      FU: {type: bar, ends: [F, U], EA: E*A}
    supports: {F: roller}
    loads:
      - {node: C, fy: -P}
    names: {loaded: C, end: F}

text: |
  The pin-jointed Warren truss of {{ layout }} carries $P$ = {{ P }} at joint {{ loaded }}.
  Every bar is of steel, with $E$ = {{ E }} and area $A$ = {{ A }}.

parts:
  - {id: a, ask: "Find the force in the diagonal AR, tension positive.", answer: axial(AR), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: b, ask: "Find the force in the top chord RS, tension positive.", answer: axial(RS), unit: kN, positive: tension, marks: 2, method: joints}
  - {id: c, ask: "Use a unit load to find the deflection of {{ loaded }}, downwards positive.", answer: -uy(loaded), unit: mm, positive: down, marks: 8}
  - {id: d, ask: "Find the movement of the roller at {{ end }}, positive to the right.", answer: ux(end), unit: mm, positive: right, marks: 3}
