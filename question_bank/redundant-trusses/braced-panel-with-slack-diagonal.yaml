id: braced-panel-with-slack-diagonal
title: Braced panel with play in one diagonal
topics: [trusses, indeterminate, energy]
difficulty: hard
minutes: 30
method: complementary-energy

params:
  b: {from: 600, to: 1200, step: 100, unit: mm, example: 600}
  h: {from: 450, to: 900, step: 50, unit: mm, example: 450}
  A: {from: 250, to: 500, step: 50, unit: mm^2, example: 300}
  material:
    options:
      aluminium alloy: {E: 70}
      steel: {E: 200}
    units: {E: GPa}
    example: aluminium alloy
  gap: {from: 0.1, to: 0.4, step: 0.05, unit: mm, example: 0.25}
  P:   {from: 10, to: 30, step: 1, unit: kN, example: 10}
let:
  d: sqrt(b^2 + h^2)
symbols: {gap: g}
require:
  - axial(24) < -P/8              # the play is taken up well before the full load
  - axial(13) < 0.0012*E*A        # and the bars stay elastic

structure:
  nodes: {1: [b, h], 2: [0, h], 3: [0, 0], 4: [b, 0]}
  members:
    12: {type: bar, ends: [1, 2], EA: E*A}
    23: {type: bar, ends: [2, 3], EA: E*A}
    34: {type: bar, ends: [3, 4], EA: E*A}
    41: {type: bar, ends: [4, 1], EA: E*A}
    13: {type: bar, ends: [1, 3], EA: E*A}
    24: {type: bar, ends: [2, 4], EA: E*A, gap: gap}
  supports: {3: pin, 4: roller}
  loads:
    - {node: 1, fx: P}
stages:
  open: {title: Before diagonal 24 bears, remove_members: [24], figure: {show: false}}

text: |
  The six bars of the pin-jointed panel are of {{ material }}, with $E$ = {{ E }} and area
  $A$ = {{ A }}. The diagonals cross without touching, and no bar buckles. Diagonal 24 has a slotted
  end, so it carries nothing until joints 2 and 4 have come $g$ = {{ gap }} closer together. The load
  at joint 1 rises slowly from zero to $P$ = {{ P }}.

parts:
  - id: a
    stage: open
    ask: Use a unit load to find the load at which diagonal 24 begins to bear.
    answer: solve(P, ux(2)*b/d == gap)
    unit: N
    marks: 6
    method: unit-load
    steps_before:
      - title: Before the diagonal bears
        marks: 1
        text: |
          Leave out bar 24. Bars 23 and 34 are then unloaded, so joint 4 stays still and joint 2 moves
          only sideways. The two come closer by $b/d$ times that movement, where $b$ = {{ b }} is
          the panel's width and $d$ = {{ d }} is its diagonal.
  - {id: b, ask: "Use least work to find the force in 24 under the full load, tension positive.", answer: axial(24), unit: N, positive: tension, marks: 7}
  - {id: c, ask: "Find the force in 13 under the full load, tension positive.", answer: axial(13), unit: N, positive: tension, marks: 1}
  - {id: d, ask: "Find the force in 41 under the full load, tension positive.", answer: axial(41), unit: N, positive: tension, marks: 1}
  - {id: e, ask: "Find the force in 12 under the full load, tension positive.", answer: axial(12), unit: N, positive: tension, marks: 1}
