id: heat-loss-through-wall
title: Heat loss through an insulated wall
topics: [heat-transfer, conduction]
difficulty: easy
minutes: 12
method: formula

params:
  masonry:
    options:
      brick: {k1: 0.77}
      dense concrete: {k1: 1.4}
      sandstone: {k1: 2.3}
    units: {k1: W/(m*K)}
    example: brick
  insulation:
    options:
      mineral wool: {k2: 0.038}
      expanded polystyrene: {k2: 0.034}
      polyurethane foam: {k2: 0.025}
    units: {k2: W/(m*K)}
    example: mineral wool
  t1: {from: 100, to: 300, step: 25, unit: mm, example: 200}
  t2: {from: 30, to: 120, step: 5, unit: mm, example: 50}
  A:  {from: 10, to: 40, step: 2, unit: m^2, example: 24}
  dT: {from: 12, to: 26, step: 1, unit: K, example: 20}
  hi: {value: 8, unit: W/(m^2*K)}
  ho: {value: 25, unit: W/(m^2*K)}
symbols: {hi: h_i, ho: h_o}

text: |
  A wall of area $A$ = {{ A }} has the two layers in the table. The surface heat transfer
  coefficients are $h_i$ = {{ hi }} inside and $h_o$ = {{ ho }} outside. The air inside is steadily
  $\Delta T$ = {{ dT }} warmer than the air outside.

  | layer | thickness | thermal conductivity |
  | --- | --- | --- |
  | {{ masonry }} | $t_1$ = {{ t1 }} | $k_1$ = {{ k1 }} |
  | {{ insulation }} | $t_2$ = {{ t2 }} | $k_2$ = {{ k2 }} |

parts:
  - id: a
    ask: Find the overall heat transfer coefficient of the wall, from air to air.
    answer: 1/(1/hi + t1/k1 + t2/k2 + 1/ho)
    unit: W/(m^2*K)
    marks: 4
    symbol: U
    mistakes:
      - name: surfaces left out
        answer: 1/(t1/k1 + t2/k2)
        feedback: This leaves out the two surfaces. Each adds a resistance of $1/h$.
        credit: 50%
  - {id: b, ask: "Find the rate at which heat is lost through the wall.", answer: part(a)*A*dT, unit: W, marks: 2, symbol: \dot Q}
  - {id: c, ask: "How much cooler than the air inside is the inner surface of the wall?", answer: part(b)/(hi*A), unit: K, marks: 2, symbol: \Delta T_i}
