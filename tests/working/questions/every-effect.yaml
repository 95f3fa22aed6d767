id: every-effect
title: Hinged frame with every kind of strain
params:
  L: {value: 4, unit: m}
  w: {value: 5, unit: kN/m}
  EI: {value: 12000, unit: kN*m^2}
  EA: {value: 90000, unit: kN}
  k: {value: 3000, unit: kN/m}
  alpha: {value: 12e-6, unit: 1/K}
  dT: {value: 30, unit: K}
  c: {value: 4, unit: mm}
structure:
  nodes: {A: [0, 0], B: [0, L], C: [L, 1.25*L], D: [2*L, L], E: [2*L, 0], F: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI, EA: EA, GA: EA/3}
    BC: {type: beam, ends: [B, C], EI: EI, hinged: [C]}
    CD: {type: beam, ends: [C, D], EI: 2*EI}
    ED: {type: beam, ends: [E, D], EI: EI}
    CF: {type: spring, ends: [C, F], k: k}
  supports: {A: {x: held, y: k}, E: pin, F: pin}
  redundants: ["moment(CD, L/2)"]
  loads:
    - {member: BC, wy: "-w*sin(pi*s/L/2)"}
    - {member: AB, wx: [w, 0]}
    - {member: CD, heat: dT, alpha: alpha}
    - {member: ED, gradient: [dT/L, 5*dT/L], alpha: alpha}
    - {member: CD, misfit: c}
    - {node: E, settle_y: -c}
text: A frame.
parts:
  - {id: a, ask: Find the spring's force., answer: axial(CF), unit: kN, marks: 10}
  - {id: b, ask: Find the slope., answer: "rotation(C, BC)", unit: rad, marks: 6}
  - {id: c, ask: Find the hinge's moment., answer: "moment(BC, C)", unit: kN*m, marks: 1}
  - {id: d, ask: Find the movement of E., answer: uy(E), unit: mm, marks: 1}
  - {id: e, ask: Find the couple at E., answer: reaction_m(E), unit: kN*m, marks: 1}
  - {id: f, ask: Find the energy., answer: energy(), unit: J, marks: 4}
  - {id: g, ask: Sketch the axial force., sketch: axial, marks: 2}
