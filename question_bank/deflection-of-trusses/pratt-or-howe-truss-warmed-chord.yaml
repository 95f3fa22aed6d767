id: pratt-or-howe-truss-warmed-chord
title: Bridge truss with a warmed top chord
topics: [trusses, thermal, deflection]
difficulty: medium
minutes: 20
method: unit-load

params:
  b: {from: 2, to: 4, step: 0.25, unit: m, example: 3}
  h: {from: 2, to: 3.6, step: 0.2, unit: m, example: 2.4}
  material:
    options:
      steel: {alpha: 0.000012}
      aluminium alloy: {alpha: 0.000023}
    units: {alpha: 1/K}
    example: steel
  dT: {from: 12, to: 36, step: 1, unit: K, example: 25}

structure:    # what all the layouts share
  nodes: {A: [0, 0], B: [b, 0], C: [2*b, 0], D: [3*b, 0], F: [4*b, 0], R: [b, h], S: [2*b, h], T: [3*b, h]}
  members:
    AB: {type: bar, ends: [A, B]}
    BC: {type: bar, ends: [B, C]}
    CD: {type: bar, ends: [C, D]}
    DF: {type: bar, ends: [D, F]}
    RS: {type: bar, ends: [R, S]}
    ST: {type: bar, ends: [S, T]}
    BR: {type: bar, ends: [B, R]}
    CS: {type: bar, ends: [C, S]}
    DT: {type: bar, ends: [D, T]}
    AR: {type: bar, ends: [A, R]}
  supports: {A: pin}
layouts:
  pratt-4:
    title: Pratt truss of four bays
    members:
      FT: {type: bar, ends: [F, T]}
      CR: {type: bar, ends: [C, R]}
      CT: {type: bar, ends: [C, T]}
    supports: {F: roller}
    loads:
      - {member: RS, heat: dT, alpha: alpha}
      - {member: ST, heat: dT, alpha: alpha}
    names: {mid: C, last: T}
  howe-4:
    title: Howe truss of four bays
    members:
      FT: {type: bar, ends: [F, T]}
      BS: {type: bar, ends: [B, S]}
      DS: {type: bar, ends: [D, S]}
    supports: {F: roller}
    loads:
      - {member: RS, heat: dT, alpha: alpha}
      - {member: ST, heat: dT, alpha: alpha}
    names: {mid: C, last: T}
  pratt-6:
    title: Pratt truss of six bays
    nodes: {G: [5*b, 0], J: [6*b, 0], U: [4*b, h], V: [5*b, h]}
    members:
      FG: {type: bar, ends: [F, G]}
      GJ: {type: bar, ends: [G, J]}
      TU: {type: bar, ends: [T, U]}
      UV: {type: bar, ends: [U, V]}
      FU: {type: bar, ends: [F, U]}
      GV: {type: bar, ends: [G, V]}
      JV: {type: bar, ends: [J, V]}
      CR: {type: bar, ends: [C, R]}
      DS: {type: bar, ends: [D, S]}
      DU: {type: bar, ends: [D, U]}
      FV: {type: bar, ends: [F, V]}
    supports: {J: roller}
    loads:
      - {member: RS, heat: dT, alpha: alpha}
      - {member: ST, heat: dT, alpha: alpha}
      - {member: TU, heat: dT, alpha: alpha}
      - {member: UV, heat: dT, alpha: alpha}
    names: {mid: D, last: V}
  howe-6:
    title: Howe truss of six bays
    nodes: {G: [5*b, 0], J: [6*b, 0], U: [4*b, h], V: [5*b, h]}
    members:
      FG: {type: bar, ends: [F, G]}
      GJ: {type: bar, ends: [G, J]}
      TU: {type: bar, ends: [T, U]}
      UV: {type: bar, ends: [U, V]}
      FU: {type: bar, ends: [F, U]}
      GV: {type: bar, ends: [G, V]}
      JV: {type: bar, ends: [J, V]}
      BS: {type: bar, ends: [B, S]}
      CT: {type: bar, ends: [C, T]}
      FT: {type: bar, ends: [F, T]}
      GU: {type: bar, ends: [G, U]}
    supports: {J: roller}
    loads:
      - {member: RS, heat: dT, alpha: alpha}
      - {member: ST, heat: dT, alpha: alpha}
      - {member: TU, heat: dT, alpha: alpha}
      - {member: UV, heat: dT, alpha: alpha}
    names: {mid: D, last: V}

text: |
  The pin-jointed {{ layout }} is of {{ material }}, with $\alpha$ = {{ alpha }}. The sun warms the
  level top chord, from R to {{ last }}, by $\Delta T$ = {{ dT }}. The other bars stay at their first
  temperature.

parts:
  - {id: a, ask: "Find how much longer the bar RS becomes.", answer: alpha*dT*b, unit: mm, marks: 2, method: formula, symbol: e}
  - {id: b, ask: "Use a unit load to find the vertical movement of the mid-span joint {{ mid }}, upwards positive.", answer: uy(mid), unit: mm, positive: up, marks: 6}
  - {id: c, ask: "Find the vertical movement of joint B, upwards positive.", answer: uy(B), unit: mm, positive: up, marks: 4}
