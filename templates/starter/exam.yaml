# yaml-language-server: $schema=schemas/exam.json
format: 1
title: Structures test
# Every student's values follow from the seed. Keep it secret, and do not change it once issued.
seed: SEED

course: Structural Mechanics
duration: 45 minutes
data_sheet: true

# Your own files, or ids from `unitload list`.
questions:
  - questions/overhanging-beam.yaml
  - heated-truss
