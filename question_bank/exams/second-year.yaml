# An example to copy. Change the seed before you issue it: anyone who has it can rebuild the key.
title: Structural Mechanics 2
seed: second-year-example
institution: Department of Engineering
course: Second-year examination
date: Summer term
duration: 3 hours
rubric: |
  Show your working, and sketch each released structure and unit load that you use. All materials
  are linear elastic, and all movements are small.
data_sheet: true

sections:
  - title: "Section A: Energy methods and torsion"
    weight: 50
    questions:
      - {question: five-bar-bracket-truss, weight: 3}
      - pick: 1    # the seed decides which of these the class gets
        from: [u-shaped-cantilever-frame, cantilever-with-folded-back-arm]
        weight: 3
      - title: Torsion of non-circular sections
        group: [thin-open-section-torsion, triangular-bar-torsion-warping]
        weight: 4
  - title: "Section B: Redundant structures"
    weight: 50
    answer: 2
    questions:
      - {question: beam-with-strut-and-pulley-cable, weight: 1}
      - {question: truss-braced-span-allowable-load, weight: 1}
      - {question: tied-column-with-quarter-circle-arm, weight: 1}
