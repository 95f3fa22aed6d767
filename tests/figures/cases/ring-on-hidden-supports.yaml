id: ring-on-hidden-supports
title: A self-balanced ring
params:
  L: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  P: {choose: [8, 12.5, 150], unit: kN}
  EI: {value: 20000, unit: kN*m^2}
structure:
  nodes: {A: [0, -L], B: [0, L]}
  members:
    AB: {type: beam, ends: [A, B], centre: [0, 0], EI: EI}
    BA: {type: beam, ends: [B, A], centre: [0, 0], EI: EI}
  supports: {A: pin, B: [x]}
  loads: [{node: A, fy: -P}, {node: B, fy: P}]
figure:
  caption: A ring of radius {{ L }}
  hide_supports: [A, B]
  labels: {AB: '\text{steel}'}
stages:
  symbolic: {title: In symbols, figure: {hide: [values]}}
  unseen: {figure: {show: false}}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "uy(B)", unit: mm, marks: 1}
