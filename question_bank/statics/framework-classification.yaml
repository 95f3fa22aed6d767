id: framework-classification
title: Classifying a pin-jointed framework
topics: [trusses, classification]
difficulty: easy
minutes: 8
method: classification

params:
  a: {from: 2.5, to: 5, step: 0.5, unit: m, example: 4}
  h: {from: 2, to: 4, step: 0.5, unit: m, example: 3}

text: |
  The figure shows a plane pin-jointed framework. Bars that cross are not joined, and a roller can
  pull as well as push. Count as a mechanism any movement, however small, that needs no bar to
  change its length.

parts:
  - id: a
    ask: Which of these describes the framework?
    marks: 2
    choices:
      - {text: "Statically determinate, and not a mechanism", when: redundants() == 0 and mechanisms() == 0}
      - {text: "Statically indeterminate, and not a mechanism", when: redundants() > 0 and mechanisms() == 0}
      - {text: "A mechanism, with no redundant bar or reaction", when: redundants() == 0 and mechanisms() > 0}
      - {text: "A mechanism, yet with a redundant bar or reaction", when: redundants() > 0 and mechanisms() > 0}
  - {id: b, ask: "How many redundants (independent states of self-stress) does it have?", answer: redundants(), symbol: s, tolerance: 0%, marks: 1}
  - {id: c, ask: "How many independent mechanisms does it have?", answer: mechanisms(), symbol: m, tolerance: 0%, marks: 1}
  - id: d
    ask: If it is a mechanism, sketch how it moves. If not, explain what holds each joint in place.
    sketch: mechanism
    marks: 2
    model_answer: |
      {% if mechanisms() > 0 %}Each triangulated part moves as a rigid body or stays still, and each
      roller slides along its surface. The opposite direction is equally right.{% else %}Each
      triangulated part is held against both sliding and turning, and each other joint is held in
      two directions by bars or supports.{% endif %}

# A ladder of two open bays. Each layout moves its joints, braces it and supports it.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [a, 0], D: [a, h], E: [2*a, 0], F: [2*a, h]}
  members:
    AB: {type: bar, ends: [A, B]}
    AC: {type: bar, ends: [A, C]}
    BD: {type: bar, ends: [B, D]}
    CD: {type: bar, ends: [C, D]}
    CE: {type: bar, ends: [C, E]}
    DF: {type: bar, ends: [D, F]}
    EF: {type: bar, ends: [E, F]}

layouts:
  # Statically determinate
  two-bays-pin-roller:
    members:
      BC: &BC {type: bar, ends: [B, C]}
      CF: &CF {type: bar, ends: [C, F]}
    supports: {A: pin, E: roller}
  two-bays-on-a-wall:
    members:
      BC: *BC
      DE: &DE {type: bar, ends: [D, E]}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  two-bays-wall-roller:
    members:
      AD: &AD {type: bar, ends: [A, D]}
      DE: *DE
    supports: {A: [x], B: pin}
  open-bay-on-three-supports:
    members: {AD: *AD}
    supports: {A: pin, C: roller, E: roller}
  three-bays-pin-roller:
    nodes: &three_bays {G: [3*a, 0], H: [3*a, h]}
    members:
      BC: *BC
      CF: *CF
      EG: &EG {type: bar, ends: [E, G]}
      EH: &EH {type: bar, ends: [E, H]}
      FH: &FH {type: bar, ends: [F, H]}
      GH: &GH {type: bar, ends: [G, H]}
    supports: {A: pin, G: roller}
  three-bays-overhanging:
    nodes: *three_bays
    members:
      AD: *AD
      DE: *DE
      EG: *EG
      FG: &FG {type: bar, ends: [F, G]}
      FH: *FH
      GH: *GH
    supports: {A: pin, E: roller}
  open-middle-bay-propped:
    nodes: *three_bays
    members: {AD: *AD, EG: *EG, FG: *FG, FH: *FH, GH: *GH}
    supports: {A: pin, C: roller, G: roller}
  three-triangles:
    nodes: &three_triangles {B: [a/2, h], D: [3*a/2, h]}
    members: {BC: *BC, DE: *DE}
    remove_members: [DF, EF]
    supports: {A: pin, E: roller}
  five-triangles:
    nodes: &five_triangles {<<: *three_triangles, F: [5*a/2, h], G: [3*a, 0]}
    members: {BC: *BC, DE: *DE, EG: *EG, FG: *FG}
    supports: {A: roller, G: pin}
  triangles-and-a-link:
    nodes: *three_triangles
    members: {BC: *BC, DE: *DE}
    remove_members: [CE, DF, EF]
    supports: {A: pin, E: pin}
  tower-on-two-pins:
    nodes: &two_storeys {B: [a, 0], C: [0, h], E: [0, 2*h], F: [a, 2*h]}
    members: {AD: *AD, DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  open-top-storey-stayed:
    nodes: *two_storeys
    members: {BC: *BC}
    supports: {A: pin, B: roller, F: [x]}
  braced-portal:
    nodes: &one_storey {B: [a, 0], C: [0, h]}
    members: {AD: *AD}
    remove_members: [AB, CE, DF, EF]
    supports: {A: pin, B: pin}
  pitched-roof:
    nodes: &roof {B: [a, 0], C: [a, h], D: [2*a, 0], E: [2*a, h], F: [3*a, 0]}
    members: {BC: *BC, DE: *DE}
    supports: {A: pin, F: roller}
  three-storeys:
    nodes: &three_storeys {<<: *two_storeys, G: [0, 3*h], H: [a, 3*h]}
    members: {AD: *AD, DE: *DE, EG: *EG, EH: *EH, FH: *FH, GH: *GH}
    supports: {A: pin, B: roller}

  # Redundant
  two-bays-on-two-pins:
    members: {AD: *AD}
    supports: {A: pin, B: [x], E: pin, F: [x]}
  two-bays-one-crossed:
    members: {AD: *AD, BC: *BC, DE: *DE}
    supports: {A: pin, E: roller}
  two-bays-both-crossed:
    members: {AD: *AD, BC: *BC, CF: *CF, DE: *DE}
    supports: {A: pin, E: roller}
  two-bays-crossed-on-two-pins:
    members: {AD: *AD, BC: *BC, CF: *CF, DE: *DE}
    supports: {A: pin, E: pin}
  two-bays-on-a-wall-propped:
    members: {BC: *BC, DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin, E: roller}
  three-bays-middle-crossed:
    nodes: *three_bays
    members: {BC: *BC, CF: *CF, DE: *DE, EG: *EG, EH: *EH, FH: *FH, GH: *GH}
    supports: {A: pin, G: roller}
  three-bays-continuous:
    nodes: *three_bays
    members: {AD: *AD, CF: *CF, EG: *EG, FG: *FG, FH: *FH, GH: *GH}
    supports: {A: pin, C: roller, E: roller, G: roller}
  open-middle-bay-four-supports:
    nodes: *three_bays
    members: {BC: *BC, EG: *EG, EH: *EH, FH: *FH, GH: *GH}
    supports: {A: pin, C: roller, E: roller, G: roller}
  three-triangles-on-two-pins:
    nodes: *three_triangles
    members: {BC: *BC, DE: *DE}
    remove_members: [DF, EF]
    supports: {A: pin, E: pin}
  five-triangles-propped:
    nodes: *five_triangles
    members: {BC: *BC, DE: *DE, EG: *EG, FG: *FG}
    supports: {A: pin, C: roller, G: pin}
  tower-crossed:
    nodes: *two_storeys
    members: {AD: *AD, BC: *BC, CF: *CF, DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  tower-stayed:
    nodes: *two_storeys
    members: {AD: *AD, CF: *CF}
    supports: {A: pin, B: pin, F: [x]}
  crossed-portal:
    nodes: *one_storey
    members: {AD: *AD, BC: *BC}
    remove_members: [AB, CE, DF, EF]
    supports: {A: pin, B: pin}
  pitched-roof-on-two-pins:
    nodes: *roof
    members: {BC: *BC, DE: *DE}
    supports: {A: pin, F: pin}
  three-storeys-crossed:
    nodes: *three_storeys
    members: {AD: *AD, BC: *BC, CF: *CF, DE: *DE, EG: *EG, EH: *EH, FH: *FH, GH: *GH}
    supports: {A: pin, B: pin}

  # A mechanism
  open-portal:
    nodes: *one_storey
    remove_members: [AB, CE, DF, EF]
    supports: {A: pin, B: pin}
  open-panel:
    nodes: *one_storey
    remove_members: [CE, DF, EF]
    supports: {A: pin, B: roller}
  open-bay-pin-roller:
    members: {AD: *AD}
    supports: {A: pin, E: roller}
  open-bay-at-the-wall:
    members: {DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  open-bay-at-the-tip:
    members: {BC: *BC}
    supports: {A: [x], B: pin}
  two-bays-on-two-rollers:
    members: {BC: *BC, CF: *CF}
    supports: {A: roller, E: roller}
  open-middle-bay:
    nodes: *three_bays
    members: {AD: *AD, EG: *EG, FG: *FG, FH: *FH, GH: *GH}
    supports: {A: pin, G: roller}
  open-overhang:
    nodes: *three_bays
    members: {BC: *BC, CF: *CF, EG: *EG, FH: *FH, GH: *GH}
    supports: {A: pin, E: roller}
  two-open-bays-propped:
    nodes: *three_bays
    members: {CF: *CF, EG: *EG, FH: *FH, GH: *GH}
    supports: {A: pin, C: roller, G: roller}
  untied-triangles:
    nodes: *three_triangles
    members: {BC: *BC, DE: *DE}
    remove_members: [BD, DF, EF]
    supports: {A: pin, E: roller}
  five-triangles-less-one-bar:
    nodes: *five_triangles
    members: {BC: *BC, DE: *DE, EG: *EG, FG: *FG}
    remove_members: [CE]
    supports: {A: pin, G: roller}
  open-top-storey:
    nodes: *two_storeys
    members: {AD: *AD}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  open-ground-storey:
    nodes: *two_storeys
    members: {DE: *DE}
    supports: {A: pin, B: roller}
  pitched-roof-without-diagonal:
    nodes: *roof
    members: {BC: *BC, DE: *DE}
    remove_members: [CD]
    supports: {A: pin, F: roller}
  open-middle-storey:
    nodes: *three_storeys
    members: {BC: *BC, EG: *EG, EH: *EH, FH: *FH, GH: *GH}
    remove_members: [AB]
    supports: {A: pin, B: pin}

  # Redundant in one place and a mechanism in another
  open-top-storey-on-rollers:
    nodes: *two_storeys
    members: {AD: *AD}
    supports: {A: pin, B: roller, E: roller, F: roller}
  open-bay-against-rollers:
    members: {AD: *AD}
    supports: {A: pin, B: [x], C: roller, E: [x], F: [x]}
  crossed-bay-beside-open-bay:
    members: {AD: *AD, BC: *BC}
    supports: {A: pin, E: roller}
  two-bays-on-three-rollers:
    members: {BC: *BC, CF: *CF}
    supports: {A: roller, C: roller, E: roller}
  crossed-bay-at-the-tip:
    members: {CF: *CF, DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  reactions-through-one-point:
    members: {AD: *AD, DE: *DE}
    supports: {A: pin, E: [x]}
  open-bay-on-two-pins:
    members: {DE: *DE}
    supports: {A: pin, E: pin}
  open-middle-bay-ends-crossed:
    nodes: *three_bays
    members: {AD: *AD, BC: *BC, EG: *EG, EH: *EH, FG: *FG, FH: *FH, GH: *GH}
    supports: {A: pin, G: roller}
  open-overhang-continuous:
    nodes: *three_bays
    members: {AD: *AD, DE: *DE, EG: *EG, FH: *FH, GH: *GH}
    supports: {A: pin, C: roller, E: roller}
  three-triangles-on-three-rollers:
    nodes: *three_triangles
    members: {BC: *BC, DE: *DE}
    remove_members: [DF, EF]
    supports: {A: roller, C: roller, E: roller}
  five-triangles-on-four-rollers:
    nodes: *five_triangles
    members: {BC: *BC, DE: *DE, EG: *EG, FG: *FG}
    supports: {A: roller, C: roller, E: roller, G: roller}
  crossed-storey-over-open-storey:
    nodes: *two_storeys
    members: {CF: *CF, DE: *DE}
    remove_members: [AB]
    supports: {A: pin, B: pin}
  open-storey-over-crossed-storey:
    nodes: *two_storeys
    members: {AD: *AD, BC: *BC}
    supports: {A: pin, B: pin}
  tied-portal-on-two-pins:
    nodes: *one_storey
    remove_members: [CE, DF, EF]
    supports: {A: pin, B: pin}
  open-middle-storey-top-crossed:
    nodes: *three_storeys
    members: {AD: *AD, EG: *EG, EH: *EH, FG: *FG, FH: *FH, GH: *GH}
    supports: {A: pin, B: roller}
