id: truss-braced-span-allowable-load
title: Allowable load on a truss-braced beam
topics: [beams, indeterminate, virtual-work]
difficulty: hard
minutes: 40
method: unit-load

params:
  L: {from: 8, to: 14, step: 1, unit: m, example: 10}
  w: {from: 10, to: 30, step: 1, unit: kN/m, example: 20}
  E: {value: 200, unit: GPa}
  section:
    options:
      IPE 330: {Ab: 6260, I: 118e6, d: 330}
      IPE 360: {Ab: 7270, I: 163e6, d: 360}
      IPE 400: {Ab: 8450, I: 231e6, d: 400}
      IPE 450: {Ab: 9880, I: 337e6, d: 450}
      IPE 500: {Ab: 11600, I: 482e6, d: 500}
    units: {Ab: mm^2, I: mm^4, d: mm}
    example: IPE 400
  At: {from: 1000, to: 3400, step: 200, unit: mm^2, example: 1000}
  sigma_a: {from: 80, to: 120, step: 10, unit: MPa, example: 100}
  sigma_b: {from: 130, to: 170, step: 10, unit: MPa, example: 150}
let:
  h: L/4
symbols: {Ab: A_b, At: A_t}
require:
  - abs(axial(DE))/At < E/1250    # 160 MPa
  - max(abs(axial(DE)), sigma_a*At) < pi^2*E*2*At^2/(L/2)^2    # DE, as a thin tube, does not buckle
  - abs(axial(AB))/Ab + largest_moment()*d/(2*I) < E/1000
  - abs(moment(AB, B)) > max_moment(AB)/6    # not a small difference of large terms

structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0], E: [L/4, h], D: [3*L/4, h]}
  members:
    AB: {type: beam, ends: [A, B], EI: E*I}
    BC: {type: beam, ends: [B, C], EI: E*I}
    AE: {type: bar, ends: [A, E], EA: E*At}
    BE: {type: bar, ends: [B, E], EA: E*At}
    BD: {type: bar, ends: [B, D], EA: E*At}
    CD: {type: bar, ends: [C, D], EA: E*At}
    DE: {type: bar, ends: [D, E], EA: E*At}
  supports: {A: pin, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
  redundants: [axial(DE)]

text: |
  The beam ABC is one length of {{ section }}, of depth $d$ = {{ d }} and with $I$ = {{ I }}. It is
  braced by five pin-ended bars, each of area $A_t$ = {{ At }}, and carries $w$ = {{ w }} over its
  whole span. Take $E$ = {{ E }} throughout. In the beam, consider bending strain only.

parts:
  - {id: a, ask: "Taking DE as the redundant, use virtual work to find the force in it, compression positive.", answer: -axial(DE), unit: kN, positive: compression, marks: 10}
  - {id: b, ask: "Find the bending moment in the beam at B, sagging positive.", answer: "moment(AB, B)", unit: kN*m, positive: sagging, marks: 2}
  - {id: c, ask: "Find the greatest sagging moment in the beam, as a positive value.", answer: max_moment(AB), unit: kN*m, positive: sagging, marks: 3}
  - id: d
    ask: The load is now varied. At what intensity does the stress in the most heavily loaded bar reach $\sigma_a$ = {{ sigma_a }}?
    answer: w*sigma_a*At/part(a)
    unit: kN/m
    symbol: w_a
    marks: 2
    method: formula
    steps_before:
      - {title: The worst bar, text: 'Each sloping bar carries $1/\sqrt{2}$ of the force in DE, so DE governs. All forces are in proportion to the load.', marks: 1}
  - id: e
    ask: At what intensity does the greatest stress in the beam due to bending alone reach $\sigma_b$ = {{ sigma_b }}?
    answer: w*sigma_b*2*I/(d*max(abs(part(b)), part(c)))
    unit: kN/m
    symbol: w_b
    marks: 2
    method: formula
    steps_before:
      - {title: The worst section, text: 'The bending stress is $Md/(2I)$, where $M$ is the larger in size of the moments in (b) and (c).', marks: 1}
  - {id: f, ask: "Hence state the allowable intensity of load, if neither stress may be exceeded.", answer: "min(part(d), part(e))", unit: kN/m, symbol: 'w_{\max}', marks: 1, method: formula}
