# The values are fixed: the force is 36.5 kN, and the stress 36 500 / 250 = 146 MPa.
id: hanger
title: Steel hanger
topics: [stress]
difficulty: hard
minutes: 4
params:
  W: {value: 73, unit: kN}
  A: {value: 250, unit: mm^2}
  f: {value: 275, unit: MPa}
text: Two hangers, each of area {{ A }}, share a load of {{ W }}. They yield at {{ f }}.
parts:
  - id: a
    ask: Find the force in one hanger.
    answer: W/2
    unit: kN
    marks: 2
    mistakes:
      - {name: load not shared, answer: W, feedback: There are two hangers.}
    steps:
      - title: Use symmetry
        text: |
          The hangers are alike. This is wider than a phone:
          $\frac{F_1 + F_2 - W + F_1 + F_2 - W + F_1 + F_2 - W + F_1 + F_2 - W + F_1 - F_2}{W} = 0$.
        marks: 1
      - {title: Halve the load, text: "That gives {{ W/2 }}.", marks: 1}
  - id: b
    ask: Find its stress.
    answer: part(a)/A
    unit: MPa
    marks: 3
    steps:
      - {title: Define stress, text: It is force over area., marks: 1}
      - {title: Recall the force, text: "It is {{ (W/2) | to(N) }}.", marks: 1}
      - {title: Divide, text: "Newtons over square millimetres are megapascals.\n\nThat gives {{ (W/2/A) | to(MPa) }}.", marks: 1}
  - id: c
    ask: What happens?
    marks: 1
    choices:
      - {text: It yields, when: part(b) >= f}
      - {text: It stays elastic, when: part(b) < f}
  - {id: d, ask: Name one assumption., model_answer: The beam above is rigid., marks: 2}
