id: pinned-portal-triangular-side-load
title: Two-pinned portal with a triangular side load
topics: [frames, indeterminate, energy]
difficulty: medium
minutes: 30
method: complementary-energy

params:
  h:  {from: 3, to: 5.4, step: 0.3, unit: m, example: 4.5}
  b:  {from: 3, to: 6, step: 0.5, unit: m, example: 3}
  w:  {from: 5, to: 20, step: 0.5, unit: kN/m, example: 12}
  EI: {from: 16000, to: 48000, step: 2000, unit: kN*m^2, example: 16000}
  k:  {choose: [1.5, 2, 2.5, 3], example: 2}
require:
  - ux(B) < h/250

structure:
  nodes: {A: [0, 0], B: [0, h], C: [b, h], D: [b, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: k*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
    CD: {type: beam, ends: [C, D], EI: k*EI}
  supports: {A: pin, D: pin}
  loads:
    - {member: AB, wx: [0, w]}
  redundants: [reaction_x(A)]

text: |
  The portal ABCD has rigid corners and pinned feet. Its beam has $EI$ = {{ EI }}, and its columns
  are {{ k }} times as stiff. The side load on AB grows linearly from nothing at A to $w$ = {{ w }}
  at B. Consider bending only, and take a moment as positive when it stretches the inside of the
  frame.

parts:
  - {id: a, ask: "Use complementary energy to find the horizontal reaction at A, positive to the left.", answer: -reaction_x(A), unit: kN, positive: left, marks: 8}
  - {id: b, ask: "Find the bending moment at B, positive for tension inside.", answer: "moment(AB, B)", unit: kN*m, marks: 2}
  - {id: c, ask: "Find the bending moment at C, positive for tension inside.", answer: "moment(BC, C)", unit: kN*m, positive: sagging, marks: 2}
  - {id: d, ask: "Find the greatest bending moment in AB, positive for tension inside.", answer: max_moment(AB), unit: kN*m, marks: 3}
  - {id: e, ask: "Sketch the bending moment diagram for the frame, marking its key values.", sketch: moment, marks: 3}
