id: two-cantilevers-linked-by-spring
title: Two cantilevers linked by a spring
topics: [beams, deflection, energy]
difficulty: medium
minutes: 15
method: reciprocal

params:
  W:  {from: 100, to: 500, step: 20, unit: N, example: 200}
  d1: {from: 7.5, to: 10, step: 0.5, unit: mm, example: 9}
  d2: {from: 2, to: 6, step: 0.1, unit: mm, example: 4}
  d3: {from: 12, to: 18, step: 0.5, unit: mm, example: 15}
  L:  {value: 2400, unit: mm, hidden: true}    # no answer depends on L or h
  h:  {value: 800, unit: mm, hidden: true}
let:    # the stiffnesses that the three measurements imply
  S: W*(1 - d1/d3)
  kA: W/d3
  kB: S/d2
  k: S/(d1 - d2)
  EI: kA*L^3/3
symbols: {d1: \delta_1, d2: \delta_2, d3: \delta_3}

structure:
  nodes: {C: [0, h], A: [L, h], D: [L - L*(kA/kB)^(1/3), 0], B: [L, 0]}
  members:
    CA: {type: beam, ends: [C, A], EI: EI}
    DB: {type: beam, ends: [D, B], EI: EI}
    AB: {type: spring, ends: [A, B], k: k}
  supports: {C: fixed, D: fixed}
  loads:
    - {node: A, fy: -W}
figure: {hide: [dimensions, stiffnesses]}
stages:
  moved:
    title: With the weight moved to B
    loads:
      - {node: B, fy: -W}
    figure: {hide: [dimensions, stiffnesses]}

text: |
  A linear spring links the tips of two elastic cantilevers, and is unstressed when they are
  unloaded. None of the three stiffnesses is known. A weight $W$ = {{ W }} at A lowers A by
  $\delta_1$ = {{ d1 }} and B by $\delta_2$ = {{ d2 }}. With the spring taken out, the same weight at
  A lowers A by $\delta_3$ = {{ d3 }}. The spring is then put back, and the weight is moved to B.

parts:
  - id: a
    stage: moved
    ask: Use the reciprocal theorem to find the deflection of A, downwards positive.
    answer: -uy(A)
    unit: mm
    positive: down
    marks: 2
    steps:
      - title: Reciprocal theorem
        marks: 2
        text: |
          The deflection of A under $W$ at B equals that of B under $W$ at A, which was measured as
          $\delta_2 = {{ d2 }}$.
  - id: b
    stage: moved
    ask: Find the force in the spring, tension positive.
    answer: axial(AB)
    unit: N
    positive: tension
    marks: 3
    steps:
      - title: Stiffness of the upper cantilever
        marks: 1
        text: With the spring out, CA carries the whole weight, so $k_A = W/\delta_3 = {{ kA | to(N/mm) }}$.
      - title: Force in the spring
        marks: 2
        text: Only the spring now loads CA, so its tension is $T = k_A \delta_2 = {{ part(b) }}$.
  - id: c
    stage: moved
    ask: Find how much the spring stretches.
    answer: extension(AB)
    unit: mm
    marks: 5
    steps:
      - title: Stiffness of the spring
        marks: 3
        text: |
          With the weight at A, CA carried $k_A \delta_1$ and the spring carried the rest,
          $W - k_A \delta_1 = {{ S }}$. It shortened by $\delta_1 - \delta_2 = {{ d1 - d2 }}$, so its
          stiffness is $k = {{ k | to(N/mm) }}$.
      - title: Stretch
        marks: 2
        text: With the weight at B, it stretches by $T/k = {{ part(c) }}$.
