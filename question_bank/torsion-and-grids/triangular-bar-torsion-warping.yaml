id: triangular-bar-torsion-warping
title: Torsion and warping of a triangular bar
topics: [torsion, deflection]
difficulty: hard
minutes: 30
method: formula

params:
  a: {from: 50, to: 80, step: 5, unit: mm, example: 60}
  T: {from: 200, to: 900, step: 20, unit: N*m, example: 400}
  material:
    options:
      aluminium alloy: {G: 27}
      brass: {G: 37}
      steel: {G: 80}
    units: {G: GPa}
    example: aluminium alloy
  x: {choose: [-15, -12, -10, -8, 8, 10, 12], unit: mm, example: 10}
  y: {choose: [6, 8, 10, 12, 15, 18], unit: mm, example: 15}
let:
  J: a^4/(15*sqrt(3))
require:
  - y < (2*a/3 - x)/sqrt(3)    # Q lies inside the section
  - abs(y^2 - 3*x^2) > y^2/4    # and away from the lines that do not warp
  - T*a/(2*J) < G/700    # 114 MPa in steel

figure:
  caption: The cross-section, with the origin at its centroid
  section:
    solids:
      - corners: [[2*a/3, 0], [-a/3, a/sqrt(3)], [-a/3, -a/sqrt(3)]]
    axes: [x, y]
    points: {Q: [x, y]}
    dimensions:
      - {from: [-a/3, -a/sqrt(3)], to: [2*a/3, 0], along: x}

text: |
  A solid bar of {{ material }}, with $G$ = {{ G }}, has an equilateral section of height
  $a$ = {{ a }}. It is free to warp. The $z$ axis points out of the page, and a torque $T$ = {{ T }}
  acts anticlockwise on the face shown. If $\beta$ is the twist per unit length, Prandtl's stress
  function is

  $$\phi = \frac{G\beta}{2a}\left(x + \frac{a}{3}\right)\left[\left(\frac{2a}{3} - x\right)^2 - 3y^2\right],$$

  with $\tau_{zx} = \partial\phi/\partial y$ and $\tau_{zy} = -\partial\phi/\partial x$.

parts:
  - id: a
    ask: Show that $\phi$ meets the conditions on a stress function for this bar.
    marks: 2
    model_answer: |
      The three sides are $x = -a/3$ and $y = \pm(2a/3 - x)/\sqrt{3}$, and each makes one factor
      vanish, so $\phi = 0$ all round the boundary. Differentiating twice gives
      $\partial^2\phi/\partial x^2 = G\beta(3x/a - 1)$ and
      $\partial^2\phi/\partial y^2 = -G\beta(3x/a + 1)$, whose sum is $-2G\beta$, as compatibility
      requires.
  - id: b
    ask: Relate the torque to $\phi$, and so find the size of $\beta$.
    answer: T/(G*J)
    unit: rad/m
    symbol: \beta
    marks: 5
    steps:
      - title: Integrate across the section
        text: |
          The torque is $T = 2\iint \phi\,dx\,dy$. Put $\xi = 2a/3 - x$, so that $y$ runs between
          $\pm\xi/\sqrt{3}$: $\int (\xi^2 - 3y^2)\,dy = 4\xi^3/(3\sqrt{3})$.
        marks: 2
      - title: Integrate from the corner to the far side
        text: |
          $$T = \frac{4G\beta}{3\sqrt{3}\,a}\int_0^a (a - \xi)\,\xi^3\,d\xi = \frac{G\beta a^4}{15\sqrt{3}}$$
        marks: 2
      - title: Twist
        text: |
          So $J = a^4/(15\sqrt{3})$ = {{ J | to(mm^4) }}, and $\beta = T/(GJ)$ = {{ T/(G*J) | to(rad/m) }}.
        marks: 1
    mistakes:
      - {name: half the torque, answer: 2*T/(G*J), feedback: "The torque is twice the volume under the stress function."}
  - id: c
    ask: Find the size of the greatest shear stress.
    answer: G*part(b)*a/2
    unit: MPa
    symbol: '\tau_{\max}'
    marks: 3
    steps:
      - title: Where it acts
        text: |
          The stress is the slope of $\phi$, which is steepest at the middle of each side. On $y = 0$,
          $\tau_{zx} = 0$ and $\tau_{zy} = G\beta(x - 3x^2/(2a))$.
        marks: 2
      - title: Its size
        text: |
          At $x = -a/3$, $|\tau_{zy}| = G\beta a/2$ = {{ G*part(b)*a/2 | to(MPa) }}.
        marks: 1
  - id: d
    ask: Find the warping displacement of the point Q, at $x$ = {{ x }} and $y$ = {{ y }}, relative to the centroid and positive along $z$.
    answer: part(b)*(y^3 - 3*x^2*y)/(2*a)
    unit: mm
    symbol: w
    marks: 5
    steps:
      - title: Shear strains
        text: |
          The section turns as a whole, so $\tau_{zx}/G = \partial w/\partial x - \beta y$ and
          $\tau_{zy}/G = \partial w/\partial y + \beta x$.
        marks: 2
      - title: Slopes of the warped section
        text: |
          Taking the stresses from $\phi$, $\partial w/\partial x = -3\beta xy/a$ and
          $\partial w/\partial y = 3\beta(y^2 - x^2)/(2a)$.
        marks: 1
      - title: Integrate
        text: |
          With $w = 0$ at the origin, $w = \beta(y^3 - 3x^2y)/(2a)$, which at Q is
          {{ part(b)*(y^3 - 3*x^2*y)/(2*a) | to(mm) }}.
        marks: 2
