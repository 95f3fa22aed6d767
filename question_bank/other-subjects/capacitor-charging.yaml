id: capacitor-charging
title: Charging a capacitor through a resistor
topics: [circuits, transients]
difficulty: easy
minutes: 10
method: formula

params:
  V:  {choose: [5, 6, 9, 12, 15, 18, 24], unit: V, example: 12}
  R:  {choose: [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82], unit: kohm, example: 47}
  C:  {choose: [10, 15, 22, 33, 47, 68, 100], unit: uF, example: 22}
  t:  {from: 0.2, to: 2, step: 0.1, unit: s, example: 0.5}
  Vt: {from: 2, to: 12, step: 0.5, unit: V, example: 8}
require:
  - t > 0.1*R*C and t < 2.5*R*C    # neither empty nor full
  - Vt < 0.9*V

text: |
  An uncharged capacitor, $C$ = {{ C }}, is in series with a resistor, $R$ = {{ R }}. At time zero
  the pair is connected to a steady supply of $V$ = {{ V }}.

parts:
  - {id: a, ask: "Find the time constant.", answer: R*C, unit: s, marks: 1, symbol: \tau}
  - id: b
    ask: Find the voltage across the capacitor at $t$ = {{ t }}.
    answer: V*(1 - exp(-t/part(a)))
    unit: V
    marks: 3
    symbol: v
    mistakes:
      - name: discharge curve
        answer: V*exp(-t/part(a))
        feedback: This is the voltage across the resistor. The capacitor has the rest of the supply.
  - {id: c, ask: "Find the energy that the capacitor then holds.", answer: C*part(b)^2/2, unit: mJ, marks: 2, symbol: U}
  - {id: d, ask: "At what time does the capacitor's voltage reach $V_t$ = {{ Vt }}?", answer: part(a)*log(V/(V - Vt)), unit: s, marks: 2, symbol: t_1}
