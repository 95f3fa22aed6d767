id: thin-open-section-torsion
title: Torsion of a thin-walled channel
topics: [torsion, deflection]
difficulty: easy
minutes: 10
method: formula

params:
  a: {from: 50, to: 80, step: 5, unit: mm, example: 50}
  b: {from: 100, to: 200, step: 10, unit: mm, example: 120}
  t: {choose: [3, 3.5, 4, 4.5, 5], unit: mm, example: 4}
  T: {from: 15, to: 70, step: 1, unit: N*m, example: 45}
  material:
    options:
      aluminium alloy: {G: 27}
      steel: {G: 80}
    units: {G: GPa}
    example: aluminium alloy
require:
  - 3*T/((2*a + b)*t^2) < G/700    # 114 MPa in steel

figure:
  caption: The cross-section, dimensioned to the centre-line of its wall
  section:
    walls:
      - {through: [[a, b], [0, b], [0, 0], [a, 0]], thickness: t}
    dimensions:
      - {from: [0, 0], to: [a, 0]}
      - {from: [0, 0], to: [0, b]}

text: |
  A channel is folded from {{ material }} sheet of thickness $t$ = {{ t }}, with $G$ = {{ G }}. Its
  flanges are $a$ = {{ a }} wide and its web is $b$ = {{ b }} deep. It carries a torque
  $T$ = {{ T }}, and its ends are free to warp. Treat the wall as thin.

parts:
  - id: a
    ask: Find the torsion constant $J$.
    answer: (2*a + b)*t^3/3
    unit: mm^4
    symbol: J
    marks: 3
    steps:
      - title: Three narrow strips
        text: The section is open, so each strip of width $s$ adds $st^3/3$, and $J = (2a + b)t^3/3$.
        marks: 2
      - title: Substitute
        text: The strips are {{ 2*a + b }} wide in all, so $J$ = {{ (2*a + b)*t^3/3 | to(mm^4) }}.
        marks: 1
    mistakes:
      - {name: one flange, answer: (a + b)*t^3/3, feedback: "The channel has two flanges, and both count."}
      - {name: bending formula, answer: (2*a + b)*t^3/12, feedback: "A narrow strip has $J = st^3/3$; $st^3/12$ is its second moment of area."}
  - id: b
    ask: Find the size of the twist per unit length.
    answer: T/(G*part(a))
    unit: rad/m
    symbol: \beta
    marks: 2
    steps:
      - title: Twist
        text: All three strips twist alike, by $\beta = T/(GJ)$ = {{ T/(G*part(a)) | to(rad/m) }}.
        marks: 2
  - id: c
    ask: Find the size of the greatest shear stress away from the corners.
    answer: T*t/part(a)
    unit: MPa
    symbol: '\tau_{\max}'
    marks: 3
    steps:
      - title: Stress through the wall
        text: The stress varies linearly through the wall, as $2G\beta n$ at a distance $n$ from the centre-line.
        marks: 1
      - title: At the surface
        text: With $n = t/2$, $\tau_{\max} = G\beta t = Tt/J$ = {{ T*t/part(a) | to(MPa) }}.
        marks: 2
    mistakes:
      - {name: half the thickness, answer: T*t/(2*part(a)), feedback: "In a thin strip the greatest stress is $Tt/J$, with the whole thickness."}
  - id: d
    ask: Sketch how the shear stress flows round the section and varies through the wall.
    marks: 2
    model_answer: |
      The stress runs along one face of the wall, turns at the flange tip and comes back along the
      other face, in a single loop. Through the wall it is linear: zero on the centre-line, and equal
      and opposite at the two faces.
