# yaml-language-server: $schema=../schemas/question.json
# Describe the structure. The answers, the figure and the mark scheme are derived from it.
format: 1
id: overhanging-beam
title: Beam with an overhang

params:
  L:  {from: 4, to: 8, step: 0.5, unit: m, example: 6}
  c:  {from: 1.2, to: 2.4, step: 0.2, unit: m, example: 2}
  w:  {from: 4, to: 12, step: 1, unit: kN/m, example: 5}
  P:  {from: 10, to: 30, step: 2, unit: kN, example: 16}
  EI: {choose: [15000, 20000, 25000, 30000], unit: kN*m^2, example: 20000}
require:                       # a draw that breaks one of these is drawn again
  - reaction_y(A) > 0
  - abs(uy(C)) < c/180

structure:                     # x is right and y is up
  nodes: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
    - {node: C, fy: -P}

text: |
  The uniform beam ABC has $EI$ = {{ EI }}. It carries {{ w }} between its supports and {{ P }} at
  its free end C.

parts:
  - id: a
    ask: Find the reaction at A, upwards positive.
    answer: reaction_y(A)
    unit: kN
    positive: up
    marks: 2
  - id: b
    ask: Find the greatest sagging moment in AB.
    answer: max_moment(AB)
    unit: kN*m
    positive: sagging
    marks: 3
  - id: c
    ask: Find the deflection of C, downwards positive.
    answer: -uy(C)
    unit: mm
    positive: down
    marks: 5
