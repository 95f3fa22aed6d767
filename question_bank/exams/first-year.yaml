# An example to copy. Change the seed before you issue it: anyone who has it can rebuild the key.
title: Structural Mechanics 1
seed: first-year-example
institution: Department of Engineering
course: First-year examination
date: Summer term
duration: 2 hours
rubric: |
  Show your working. All materials are linear elastic, and all movements are small.
data_sheet: true
data: |
  **Torsion of a solid circular shaft**

  $$\frac{\tau}{r} = \frac{T}{J} = \frac{G\theta}{L}, \qquad J = \frac{\pi R^4}{2}$$
marks: percent

sections:
  - title: "Section A: Pin-jointed frameworks"
    weight: 50
    questions:
      - title: Determinacy and deflection
        group: [framework-classification, inverted-king-post-truss]
        weight: 1
      - title: Heated panels
        group: [heated-truss, determinate-panel-with-heated-diagonal]
        same_values: true
        weight: 2
  - title: "Section B: Beams and shafts"
    weight: 50
    questions:
      - title: Bending and twisting
        group: [stepped-cantilever, shaft-with-two-opposed-torques]
        weight: 1
      - title: Shear, moment and deflection
        group: [cantilever-with-opposed-uniform-loads, stepped-simply-supported-beam, propped-beam]
        weight: 2
