id: cell-section
title: A thin closed section
params:
  a: {from: 40, to: 90, step: 10, unit: mm}
  b: {from: 100, to: 200, step: 20, unit: mm}
  t: {choose: [2, 4], unit: mm}
figure:
  section:
    walls:
      - {through: [[0, a], [0, -a]], centre: [0, 0], thickness: t}
      - {through: [[0, a], [b, a], [b, -a], [0, -a], [0, a]], thickness: 2*t}
    dimensions:
      - {from: [0, -a], to: [b, -a]}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "a", unit: mm, marks: 1}
