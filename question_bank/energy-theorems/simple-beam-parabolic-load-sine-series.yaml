id: simple-beam-parabolic-load-sine-series
title: Sine series for a beam under a parabolic load
topics: [beams, deflection, energy]
difficulty: hard
minutes: 30
method: rayleigh-ritz

params:
  L:  {from: 4, to: 8, step: 0.2, unit: m, example: 6}
  w0: {from: 8, to: 30, step: 1, unit: kN/m, example: 15}
  EI: {from: 10000, to: 48000, step: 1000, unit: kN*m^2, example: 14000}
require:
  - -uy(C) < L/300

structure:
  nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
  members:
    AC: {type: beam, ends: [A, C], EI: EI}
    CB: {type: beam, ends: [C, B], EI: EI}
  supports: {A: pin, B: roller}
  loads:
    - {member: AC, wy: -4*w0*(s/L)*(1 - s/L)}
    - {member: CB, wy: -w0*(1 - 4*(s/L)^2)}
  # The sines are orthogonal, so these terms are those of the infinite series.
  ritz: {positive: down, shapes: {a1: sin(pi*x/L), a2: sin(2*pi*x/L), a3: sin(3*pi*x/L)}}

text: |
  The simply supported beam AB has span $L$ = {{ L }} and $EI$ = {{ EI }}. At a distance $x$ from A
  it carries a downward load of $4 w_0 (x/L)(1 - x/L)$ per unit length, where $w_0$ = {{ w0 }}. Its
  deflection, downwards positive, is written as the series

  $$v = \sum_{n=1}^{\infty} a_n \sin\frac{n\pi x}{L}.$$

parts:
  - {id: a, ask: "By making the total potential energy stationary, find $a_1$, with its sign.", answer: ritz(a1), unit: mm, marks: 7}
  - {id: b, ask: "Find $a_3$, with its sign.", answer: ritz(a3), unit: mm, marks: 3}
  - id: c
    ask: Give an expression for $a_n$, and explain why one term is enough in practice.
    marks: 3
    model_answer: |
      The sines are orthogonal, so each coefficient is found on its own:

      $$\frac{n^4\pi^4 EI}{2L^3}\,a_n = \int_0^L w \sin\frac{n\pi x}{L}\,dx.$$

      The load is symmetric, so the integral vanishes for even $n$. For odd $n$ it is
      $16 w_0 L/(n\pi)^3$, which gives $a_n = 32 w_0 L^4/(n^7\pi^7 EI)$. The terms fall as $1/n^7$,
      so the first that is left out is only $1/2187$ of $a_1$.
  - {id: d, ask: "Check the series by using a unit load to find the exact deflection of mid-span C, downwards positive.", answer: -uy(C), unit: mm, positive: down, marks: 2, method: unit-load}
