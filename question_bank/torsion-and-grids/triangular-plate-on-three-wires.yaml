id: triangular-plate-on-three-wires
title: Rigid plate hung from three wires
topics: [grids, statics, deflection]
difficulty: medium
minutes: 20
method: statics

params:
  plate:    # right-angled triangles with whole sides, so that D has round coordinates
    options:
      400 by 300: {p: 400, q: 300}
      480 by 360: {p: 480, q: 360}
      600 by 320: {p: 600, q: 320}
      600 by 450: {p: 600, q: 450}
      750 by 400: {p: 750, q: 400}
      800 by 600: {p: 800, q: 600}
      420 by 400: {p: 420, q: 400}
      450 by 600: {p: 450, q: 600}
    units: {p: mm, q: mm}
    example: 400 by 300
  L: {from: 1000, to: 2000, step: 40, unit: mm, example: 1440}
  d: {choose: [0.8, 0.9, 1, 1.2, 1.5], unit: mm, example: 1}
  E: {choose: [196, 200, 205, 210], unit: GPa, example: 196}
  W: {from: 60, to: 250, step: 5, unit: N, example: 100}
let:
  r: (p + q - sqrt(p^2 + q^2))/2
  k: E*pi*d^2/(4*L)

structure:
  kind: grid
  nodes: {A: [p, 0], B: [0, 0], C: [0, q], D: [r, r]}
  members:    # rigid arms carry the load to the corners, as the plate does
    DA: {type: beam, ends: [D, A]}
    DB: {type: beam, ends: [D, B]}
    DC: {type: beam, ends: [D, C]}
  supports: {A: {z: k}, B: {z: k}, C: {z: k}}
  loads:
    - {node: D, fz: -W}
figure:
  plate: [A, B, C]
  wires: [A, B, C]
  hide: [stiffnesses]

text: |
  A light, rigid triangular plate ABC has a right angle at B, with AB = {{ p }} and BC = {{ q }}. It
  hangs level from a vertical steel wire at each corner. The wires have length $L$ = {{ L }},
  diameter $d$ = {{ d }} and $E$ = {{ E }}. A weight $W$ = {{ W }} is then placed at D, which is
  {{ r }} from both AB and BC.

parts:
  - {id: a, ask: "Find the force in the wire at A, tension positive.", answer: reaction_z(A), unit: N, positive: tension, marks: 2}
  - {id: b, ask: "Find the force in the wire at C, tension positive.", answer: reaction_z(C), unit: N, positive: tension, marks: 2}
  - {id: c, ask: "Find the force in the wire at B, tension positive.", answer: reaction_z(B), unit: N, positive: tension, marks: 1}
  - id: d
    ask: Use a unit load to find the vertical movement of D, downwards positive.
    answer: -uz(D)
    unit: mm
    positive: down
    marks: 5
    method: unit-load
    steps_before:
      - {title: Stiffness of a wire, text: 'Each wire is a spring with $k = E\pi d^2/(4L)$ = {{ k | to(N/mm) }}.', marks: 1}
