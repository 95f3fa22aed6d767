id: curved-grid
title: A balcony beam
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  w: {choose: [4, 12.5], unit: kN/m}
  EI: {value: 20000, unit: kN*m^2}
structure:
  kind: grid
  nodes: {A: [-L, 0], B: [0, -L], C: [L, 0]}
  members:
    AB: {type: beam, ends: [A, B], centre: [0, 0], EI: EI, GJ: EI/2}
    BC: {type: beam, ends: [B, C], centre: [0, 0], EI: EI, GJ: EI/2}
  supports: {A: fixed, C: fixed}
  loads: [{node: B, fz: -P, my: P*L}, {member: AB, wz: -w}]
  redundants: ["moment(AB, B)", "torque(AB, B)", "shear(AB, B)"]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "rot_x(B)", unit: rad, marks: 1}
