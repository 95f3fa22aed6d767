id: cantilever-with-two-point-loads
title: Wide-flange cantilever by Castigliano's theorem
topics: [beams, deflection, energy]
difficulty: medium
minutes: 20
method: castigliano

params:
  a:  {from: 4, to: 8, step: 0.5, unit: ft, example: 6}
  b:  {from: 2, to: 4, step: 0.5, unit: ft, example: 2}
  P1: {from: 4, to: 12, step: 0.5, unit: kip, example: 8}
  P2: {from: 2, to: 6, step: 0.5, unit: kip, example: 4}
  E:  {value: 29000, unit: ksi}
  shape:
    options:
      W12×30: {I: 238, S: 38.6}
      W12×35: {I: 285, S: 45.6}
      W14×30: {I: 291, S: 42.0}
      W14×34: {I: 340, S: 48.6}
      W14×38: {I: 385, S: 54.6}
      W16×36: {I: 448, S: 56.5}
      W16×40: {I: 518, S: 64.7}
    units: {I: in^4, S: in^3}
    example: W14×30
require:
  - largest_moment()/S < E/1000    # 29 ksi
  - abs(uy(C)) < (a + b)/240

structure:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: E*I}
    BC: {type: beam, ends: [B, C], EI: E*I}
  supports: {A: fixed}
  loads:
    - {node: B, fy: -P1}
    - {node: C, fy: -P2}

text: |
  The cantilever ABC is a {{ shape }} steel beam, with $E$ = {{ E }} and $I$ = {{ I }}. It carries
  $P_1$ = {{ P1 }} at B and $P_2$ = {{ P2 }} at C. Neglect shear strain and the beam's own weight,
  and use Castigliano's second theorem.

parts:
  - {id: a, ask: "Find the deflection of C, downwards positive.", answer: -uy(C), unit: in, positive: down, marks: 6}
  - {id: b, ask: "By adding a dummy couple, find the rotation of C, clockwise positive.", answer: -rotation(C), unit: rad, positive: clockwise, marks: 5}
