id: simple-beam-half-parabolic-load-ritz
title: Two sine terms for a beam under a rising load
topics: [beams, deflection, energy]
difficulty: hard
minutes: 30
method: rayleigh-ritz

params:
  L:  {from: 4, to: 8, step: 0.2, unit: m, example: 5}
  w0: {from: 8, to: 30, step: 1, unit: kN/m, example: 18}
  EI: {from: 9000, to: 45000, step: 1000, unit: kN*m^2, example: 9000}
require:
  - -uy(C) < L/300

structure:
  nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
  members:
    AC: {type: beam, ends: [A, C], EI: EI}
    CB: {type: beam, ends: [C, B], EI: EI}
  supports: {A: pin, B: roller}
  loads:
    - {member: AC, wy: -w0*(s/L)*(2 - s/L)}
    - {member: CB, wy: -w0*(1/2 + s/L)*(3/2 - s/L)}
  ritz: {positive: down, shapes: {a1: sin(pi*x/L), a2: sin(2*pi*x/L)}}

text: |
  The simply supported beam AB has span $L$ = {{ L }} and $EI$ = {{ EI }}. At a distance $x$ from A
  it carries a downward load of $w_0 (x/L)(2 - x/L)$ per unit length, where $w_0$ = {{ w0 }}. Its
  deflection, downwards positive, is to be approximated by

  $$v = a_1 \sin\frac{\pi x}{L} + a_2 \sin\frac{2\pi x}{L}.$$

parts:
  - {id: a, ask: "Use the Rayleigh-Ritz method to find $a_1$, with its sign.", answer: ritz(a1), unit: mm, marks: 6}
  - {id: b, ask: "Find $a_2$, with its sign.", answer: ritz(a2), unit: mm, marks: 4}
  - {id: c, ask: "From the curvature of this shape, estimate the bending moment at mid-span C, sagging positive.", answer: "ritz_moment(AC, C)", unit: kN*m, positive: sagging, marks: 2}
  - id: d
    ask: Find the exact deflection of C to four significant figures, downwards positive.
    answer: -uy(C)
    unit: mm
    positive: down
    marks: 4
    method: unit-load
    tolerance: 0.2%    # the estimate is 0.3% out, and must not earn these marks
