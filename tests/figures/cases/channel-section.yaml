id: channel-section
title: A thin open section
params:
  a: {from: 40, to: 90, step: 10, unit: mm}
  b: {from: 100, to: 200, step: 20, unit: mm}
  t: {choose: [2, 4], unit: mm}
figure:
  section:
    walls:
      - {through: [[a, b], [0, b], [0, 0], [a, 0]], thickness: t}
    dimensions:
      - {from: [0, 0], to: [a, 0]}
      - {from: [0, 0], to: [0, b]}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "a", unit: mm, marks: 1}
