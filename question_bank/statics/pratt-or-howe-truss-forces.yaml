id: pratt-or-howe-truss-forces
title: Bar forces in a bridge truss
topics: [trusses, statics]
difficulty: easy
minutes: 15
method: joints

params:
  b: {from: 2, to: 4, step: 0.25, unit: m, example: 3}
  h: {from: 2.4, to: 4, step: 0.2, unit: m, example: 4}
  P: {from: 10, to: 60, step: 2, unit: kN, example: 20}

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
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
    names: {diagonal: CR}
  howe-4:
    title: Howe truss of four bays
    members:
      FT: {type: bar, ends: [F, T]}
      BS: {type: bar, ends: [B, S]}
      DS: {type: bar, ends: [D, S]}
    supports: {F: roller}
    loads:
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
    names: {diagonal: BS}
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
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
      - {node: F, fy: -P}
      - {node: G, fy: -P}
    names: {diagonal: CR}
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
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
      - {node: F, fy: -P}
      - {node: G, fy: -P}
    names: {diagonal: BS}
  pratt-8:
    title: Pratt truss of eight bays
    nodes: {G: [5*b, 0], J: [6*b, 0], N: [7*b, 0], Q: [8*b, 0], U: [4*b, h], V: [5*b, h], W: [6*b, h], X: [7*b, h]}
    members:
      FG: {type: bar, ends: [F, G]}
      GJ: {type: bar, ends: [G, J]}
      JN: {type: bar, ends: [J, N]}
      NQ: {type: bar, ends: [N, Q]}
      TU: {type: bar, ends: [T, U]}
      UV: {type: bar, ends: [U, V]}
      VW: {type: bar, ends: [V, W]}
      WX: {type: bar, ends: [W, X]}
      FU: {type: bar, ends: [F, U]}
      GV: {type: bar, ends: [G, V]}
      JW: {type: bar, ends: [J, W]}
      NX: {type: bar, ends: [N, X]}
      QX: {type: bar, ends: [Q, X]}
      CR: {type: bar, ends: [C, R]}
      DS: {type: bar, ends: [D, S]}
      FT: {type: bar, ends: [F, T]}
      FV: {type: bar, ends: [F, V]}
      GW: {type: bar, ends: [G, W]}
      JX: {type: bar, ends: [J, X]}
    supports: {Q: roller}
    loads:
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
      - {node: F, fy: -P}
      - {node: G, fy: -P}
      - {node: J, fy: -P}
      - {node: N, fy: -P}
    names: {diagonal: CR}
  howe-8:
    title: Howe truss of eight bays
    nodes: {G: [5*b, 0], J: [6*b, 0], N: [7*b, 0], Q: [8*b, 0], U: [4*b, h], V: [5*b, h], W: [6*b, h], X: [7*b, h]}
    members:
      FG: {type: bar, ends: [F, G]}
      GJ: {type: bar, ends: [G, J]}
      JN: {type: bar, ends: [J, N]}
      NQ: {type: bar, ends: [N, Q]}
      TU: {type: bar, ends: [T, U]}
      UV: {type: bar, ends: [U, V]}
      VW: {type: bar, ends: [V, W]}
      WX: {type: bar, ends: [W, X]}
      FU: {type: bar, ends: [F, U]}
      GV: {type: bar, ends: [G, V]}
      JW: {type: bar, ends: [J, W]}
      NX: {type: bar, ends: [N, X]}
      QX: {type: bar, ends: [Q, X]}
      BS: {type: bar, ends: [B, S]}
      CT: {type: bar, ends: [C, T]}
      DU: {type: bar, ends: [D, U]}
      GU: {type: bar, ends: [G, U]}
      JV: {type: bar, ends: [J, V]}
      NW: {type: bar, ends: [N, W]}
    supports: {Q: roller}
    loads:
      - {node: B, fy: -P}
      - {node: C, fy: -P}
      - {node: D, fy: -P}
      - {node: F, fy: -P}
      - {node: G, fy: -P}
      - {node: J, fy: -P}
      - {node: N, fy: -P}
    names: {diagonal: BS}

text: |
  A footbridge is carried by the pin-jointed {{ layout }}. The deck puts a load $P$ = {{ P }} on each
  inner joint of the bottom chord.

parts:
  - {id: a, ask: "Find the vertical reaction at A, upwards positive.", answer: reaction_y(A), unit: kN, positive: up, marks: 1, method: statics}
  - {id: b, ask: "Find the force in the end post AR, tension positive.", answer: axial(AR), unit: kN, positive: tension, marks: 2}
  - {id: c, ask: "Find the force in the diagonal {{ diagonal }}, tension positive.", answer: axial(diagonal), unit: kN, positive: tension, marks: 3}
  - {id: d, ask: "Find the force in the top chord RS, tension positive.", answer: axial(RS), unit: kN, positive: tension, marks: 2}
  - {id: e, ask: "Find the force in the bottom chord BC, tension positive.", answer: axial(BC), unit: kN, positive: tension, marks: 2}
