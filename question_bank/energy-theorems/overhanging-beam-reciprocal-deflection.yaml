id: overhanging-beam-reciprocal-deflection
title: Overhanging beam by the reciprocal theorem
topics: [beams, deflection, energy]
difficulty: medium
minutes: 20
method: double-integration

params:
  L:  {from: 1200, to: 2000, step: 40, unit: mm, example: 1440}
  c:  {from: 240, to: 400, step: 20, unit: mm, example: 360}
  d:  {from: 440, to: 600, step: 20, unit: mm, example: 600}
  EI: {from: 150, to: 400, step: 10, unit: kN*m^2, example: 24}
  P:  {from: 2000, to: 6000, step: 250, unit: N, example: 2000}
  Q:  {from: 1000, to: 3000, step: 100, unit: N, example: 3000}

structure:
  nodes: {C: [0, 0], A: [c, 0], F: [c + L/2, 0], B: [c + L, 0], D: [c + L + d, 0]}
  members:
    CA: {type: beam, ends: [C, A], EI: EI}
    AF: {type: beam, ends: [A, F], EI: EI}
    FB: {type: beam, ends: [F, B], EI: EI}
    BD: {type: beam, ends: [B, D], EI: EI}
  supports: {A: pin, B: roller}
  loads:
    - {node: F, fy: -P}
stages:
  ends:
    title: With loads at the two ends instead
    loads:
      - {node: C, fy: -Q}
      - {node: D, fy: -Q}

text: |
  The light, uniform beam CD, with $EI$ = {{ EI }}, overhangs its supports A and B. At first it
  carries only $P$ = {{ P }} at F, midway between them.

parts:
  - {id: a, ask: "By integrating the curvature, find the rotation of the beam at A, clockwise positive.", answer: -rotation(A), unit: rad, positive: clockwise, marks: 5}
  - {id: b, ask: "Find the movement of C, upwards positive.", answer: uy(C), unit: mm, positive: up, marks: 1}
  - {id: c, ask: "Find the movement of D, upwards positive.", answer: uy(D), unit: mm, positive: up, marks: 1}
  - id: d
    stage: ends
    ask: >
      The load at F is taken off, and loads $Q$ = {{ Q }} are hung from C and from D. Use the
      reciprocal theorem to find the movement of F, upwards positive.
    answer: uy(F)
    unit: mm
    positive: up
    marks: 5
    method: reciprocal
