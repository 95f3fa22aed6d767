id: simple-beam-resting-on-built-in-beam
title: Simple beam resting on a built-in cross-beam
topics: [grids, indeterminate, energy]
difficulty: medium
minutes: 40
method: complementary-energy

params:
  L1: {from: 6, to: 10.5, step: 0.15, unit: m, example: 9.15}
  L2: {from: 4.5, to: 8, step: 0.1, unit: m, example: 6.1}
  W:  {from: 50, to: 150, step: 5, unit: kN, example: 100}
  E:  {value: 200, unit: GPa}
  I:  {choose: [83500000, 121000000, 160000000, 216000000, 294000000], unit: mm^4, example: 83500000}
let:
  y: 1.6*sqrt(sqrt(I))    # about half the depth of a rolled beam
require:
  - largest_moment()*y/I < 0.0012*E
  - -uz(F) < L1/300

structure:
  kind: grid
  nodes: {A: [0, 0], C: [L1/3, 0], F: [2*L1/3, 0], B: [L1, 0], D: [L1/3, -L2/2], G: [L1/3, L2/2]}
  members:
    AC: {type: beam, ends: [A, C], EI: E*I}
    CF: {type: beam, ends: [C, F], EI: E*I}
    FB: {type: beam, ends: [F, B], EI: E*I}
    DC: {type: beam, ends: [D, C], EI: E*I}
    CG: {type: beam, ends: [C, G], EI: E*I}
  supports: {A: pin, B: pin, D: [z, rot_x], G: [z, rot_x]}    # each beam may twist, so only a force passes at C
  loads:
    - {node: F, fz: -W}
stages:    # the two beams apart; holding rot_x at A only stops AB from spinning
  upper:
    remove_members: [DC, CG]
    supports: {A: [z, rot_x]}
    figure: {show: false}
  upper_at_C:
    remove_members: [DC, CG]
    supports: {A: [z, rot_x]}
    loads: &at-C
      - {node: C, fz: -W}
    figure: {show: false}
  lower:
    remove_members: [AC, CF, FB]
    supports: {D: fixed}
    loads: *at-C
    figure: {show: false}

text: |
  Two level steel beams cross at right angles, and each has $E$ = {{ E }} and $I$ = {{ I }}. The
  upper beam AB is simply supported, with C and F at its third points. At C it just touches the
  middle of the lower beam DG, which is built in at both ends, and only a vertical force can pass
  between them. A load $W$ = {{ W }} is then placed at F. Neglect the beams' own weight.

parts:
  - {id: a, stage: upper, ask: "Suppose that the lower beam were absent. Use complementary energy to find the deflection of C, downwards positive.", answer: -uz(C), unit: mm, positive: down, marks: 4, symbol: \delta_1}
  - {id: b, stage: upper_at_C, ask: "Still without the lower beam, find the deflection of C with $W$ at C instead of F, downwards positive.", answer: -uz(C), unit: mm, positive: down, marks: 3, symbol: \delta_2}
  - {id: c, stage: lower, ask: "Find the deflection of C, downwards positive, if the lower beam alone carried $W$ there.", answer: -uz(C), unit: mm, positive: down, marks: 5, symbol: \delta_3}
  - id: d
    ask: With both beams in place and $W$ at F, find the size of the force between them.
    answer: W*part(a)/(part(b) + part(c))    # from the earlier parts, so that a slip in one is followed through
    unit: kN
    marks: 4
    symbol: X
    method: formula
    steps_before:
      - title: Compatibility at the crossing
        marks: 2
        text: |
          The force $X$ pushes AB up and DG down, and the two deflect equally at C:
          $\delta_1 - (X/W)\,\delta_2 = (X/W)\,\delta_3$.
  - {id: e, ask: "Hence find the true deflection of C, downwards positive.", answer: part(d)*part(c)/W, unit: mm, positive: down, marks: 2, symbol: \delta_C, method: formula}
