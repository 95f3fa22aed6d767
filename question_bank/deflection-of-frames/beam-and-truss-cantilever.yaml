id: beam-and-truss-cantilever
title: Bracket of a continuous beam and pin-ended bars
topics: [frames, trusses, deflection]
difficulty: hard
minutes: 35
method: unit-load

params:
  a: {from: 0.2, to: 0.4, step: 0.05, unit: m, example: 0.25}
  w: {from: 1.6, to: 4.8, step: 0.4, unit: kN/m, example: 2}
  A: {from: 800, to: 1600, step: 100, unit: mm^2, example: 1200}
  E: {value: 200, unit: GPa}
  I: {from: 4000000, to: 20000000, step: 1000000, unit: mm^4, example: 4687500}
let:
  q: 1.5*w
  P: 3*w*a
  y: 1.5*sqrt(sqrt(I))    # about half the depth of the beam
require:
  - moment(AB, B)*y/I < 0.0009*E
  - -uy(D) < 12*a/250

structure:
  nodes: {A: [0, 0], B: [4*a, 0], C: [8*a, 0], D: [12*a, 0], E: [8*a, -3*a], F: [4*a, -3*a], G: [0, -3*a]}
  members:
    AB: {type: beam, ends: [A, B], EI: E*I, EA: 4*E*A}
    BC: {type: beam, ends: [B, C], EI: E*I, EA: 4*E*A}
    CD: {type: bar, ends: [C, D], EA: E*A}
    DE: {type: bar, ends: [D, E], EA: E*A}
    EF: {type: bar, ends: [E, F], EA: E*A}
    FG: {type: bar, ends: [F, G], EA: E*A}
    CE: {type: bar, ends: [C, E], EA: E*A}
    CF: {type: bar, ends: [C, F], EA: E*A}
    BF: {type: bar, ends: [B, F], EA: E*A}
  supports: {A: pin, G: pin}
  loads:
    - {member: AB, wy: -q}
    - {member: BC, wy: -q}
    - {node: D, fy: -P}

text: |
  The steel bracket, with $E$ = {{ E }}, is pinned to a wall at A and G. The beam ABC is continuous
  through B, and has area {{ 4*A }} and $I$ = {{ I }}. The other seven members are pin-ended bars of
  area $A$ = {{ A }}. The beam carries $q$ = {{ q }}, and $P$ = {{ P }} hangs from D.

parts:
  - {id: a, ask: "Find the force in FG, tension positive.", answer: axial(FG), unit: kN, positive: tension, marks: 2, method: statics}
  - {id: b, ask: "Find the force in CF, tension positive.", answer: axial(CF), unit: kN, positive: tension, marks: 3, method: statics}
  - {id: c, ask: "Find the bending moment in the beam at B, sagging positive.", answer: "moment(AB, B)", unit: kN*m, positive: sagging, marks: 2, method: statics}
  - {id: d, ask: "Use a unit load to find the deflection of D, downwards positive. Include the bending of the beam and the axial strain of every member.", answer: -uy(D), unit: mm, positive: down, marks: 10}
