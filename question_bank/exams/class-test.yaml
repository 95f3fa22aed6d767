# An example to copy. Change the seed before you issue it: anyone who has it can rebuild the key.
title: Class Test in Structural Mechanics
seed: class-test-example
institution: Department of Engineering
course: Structures 1
date: Spring term, week 6
duration: 1 hour
rubric: |
  You may use a calculator, but no notes. Show your working. All materials are linear elastic, and
  all movements are small.
data_sheet: true

questions: [stepped-cantilever, heated-truss, propped-beam]
