id: tube-section
title: A hollow section
params:
  a: {from: 40, to: 90, step: 10, unit: mm}
  b: {from: 100, to: 200, step: 20, unit: mm}
  t: {choose: [2, 4], unit: mm}
figure:
  section:
    solids: [{radius: b}]
    holes: [{radius: a}]
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "a", unit: mm, marks: 1}
