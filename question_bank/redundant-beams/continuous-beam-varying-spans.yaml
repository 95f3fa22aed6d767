id: continuous-beam-varying-spans
title: Twice-redundant continuous beam
topics: [beams, indeterminate]
difficulty: medium
minutes: 35
method: unit-load

params:
  L1: {from: 4, to: 7, step: 0.5, unit: m, example: 5}
  L2: {from: 5, to: 8, step: 0.5, unit: m, example: 6}
  L3: {from: 4, to: 7, step: 0.5, unit: m, example: 4}
  w:  {from: 8, to: 30, step: 1, unit: kN/m, example: 12}
  EI: {choose: [40000, 50000, 60000], unit: kN*m^2, example: 40000}

structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
layouts:    # each is twice redundant, so that no student has more to do than another
  three-spans:
    title: is continuous over three spans
    nodes: {D: [L1 + L2 + L3, 0]}
    members:
      CD: {type: beam, ends: [C, D], EI: EI}
    supports: {D: roller}
    add_loads:
      - {member: CD, wy: -w}
    redundants: ["moment(AB, B)", "moment(BC, C)"]
    names: {other: C, span: BC}
  built-in-left:
    title: is built in at A and continuous over B
    supports: {A: fixed}
    redundants: ["moment(AB, B)", "moment(AB, A)"]
    names: {other: A, span: AB}
  built-in-right:
    title: is continuous over B and built in at C
    supports: {A: roller, C: fixed}
    redundants: ["moment(AB, B)", "moment(BC, C)"]
    names: {other: C, span: BC}
require:
  - moment(span, other) < -w*L2^2/100    # both redundant moments clearly hog
  - max_moment(BC) > w*L2^2/50          # and part of BC sags

text: |
  The uniform beam, with $EI$ = {{ EI }}, {{ layout }}. It carries $w$ = {{ w }} over its whole
  length, and its supports stay level.

parts:
  - {id: a, ask: "Taking the bending moments at B and {{ other }} as the redundants, find that at B, hogging positive.", answer: "-moment(AB, B)", unit: kN*m, positive: hogging, marks: 8}
  - {id: b, ask: "Find the bending moment at {{ other }}, hogging positive.", answer: "-moment(span, other)", unit: kN*m, positive: hogging, marks: 2}
  - {id: c, ask: "Find the reaction at B, upwards positive.", answer: reaction_y(B), unit: kN, positive: up, marks: 3}
  - {id: d, ask: "Find the greatest sagging moment in BC, sagging positive.", answer: max_moment(BC), unit: kN*m, positive: sagging, marks: 3}
  - {id: e, ask: "Sketch the bending moment diagram, marking its key values.", sketch: moment, marks: 2}
