id: triangle-section
title: A solid section
params:
  a: {from: 40, to: 90, step: 10, unit: mm}
  b: {from: 100, to: 200, step: 20, unit: mm}
  t: {choose: [2, 4], unit: mm}
figure:
  section:
    solids:
      - corners: [[2*a/3, 0], [-a/3, a/sqrt(3)], [-a/3, -a/sqrt(3)]]
    axes: [x, y]
    points: {P: [a/6, a/5]}
    dimensions:
      - {from: [-a/3, -a/sqrt(3)], to: [2*a/3, 0], along: x}
      - {from: [-a/3, -a/sqrt(3)], to: [0, 0], along: x}
      - {from: [-a/3, a/sqrt(3)], to: [2*a/3, 0]}
text: See the figure.
parts:
  - {id: a, ask: Find it., answer: "a", unit: mm, marks: 1}
