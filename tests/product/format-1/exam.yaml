format: 1
title: Stored in format 1
seed: stored
questions: [question.yaml]
