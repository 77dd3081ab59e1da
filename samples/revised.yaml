# The reply to the comments on flawed.yaml. Most are dealt with, but not all:
#   rccheck diff samples/flawed.yaml samples/revised.yaml --waivers samples/waivers.yaml
format: 1
project: {name: Three-storey house, revision: R2}
defaults: {concrete: M25, steel: Fe500D, exposure: moderate, seismic_zone: II, cover: 30 mm}
members:
  - id: S1   # bedroom floor, at a corner of the building
    type: two_way_slab
    depth: 150 mm
    clear_short_span: 3.6 m
    clear_long_span: 4.5 m
    support_width: 230 mm
    corners: held
    continuous_long_edges: 1
    continuous_short_edges: 1
    occupancy: residential
    loads: {finishes: 1.5 kN/m2, live: 2 kN/m2}
    bottom_short: 8@150
    bottom_long: 8@200
    top_short: 8@150
    top_long: 8@175
    corner_mesh: {bars: 8@250, length: 800 mm}

  - id: S2   # corridor
    type: one_way_slab
    depth: 130 mm
    support: simple
    clear_span: 2.4 m
    support_width: 230 mm
    occupancy: residential_corridor
    loads: {finishes: 1.5 kN/m2, live: 3 kN/m2}
    bottom: 8@150
    distribution: 8@320   # enough steel now; the spacing is accepted in waivers.yaml
    end_anchorage: 80 mm

  - id: S3   # balcony
    type: one_way_slab
    depth: 160 mm
    support: cantilever
    clear_span: 1.2 m
    occupancy: residential_balcony
    loads: {finishes: 1.5 kN/m2, live: 3 kN/m2}
    top: 10@150
    distribution: 8@225
    anchorage: 600 mm

  - id: ST1
    type: stair
    depth: 200 mm
    riser: 165 mm
    tread: 275 mm
    going: 2.2 m
    landings: [0 m, 1.2 m]
    landings_span: along
    support_width: 230 mm
    occupancy: residential
    loads: {finishes: 1 kN/m2, live: 3 kN/m2}
    bottom: 12@150
    distribution: 8@225   # opened out since R1
    end_anchorage: 100 mm

  - id: B1   # secondary beam, checked from its loads
    type: beam
    width: 230 mm
    depth: 450 mm
    support: simple
    clear_span: 4.5 m
    support_width: 230 mm
    loads: {dead: 12 kN/m, live: 6 kN/m}
    bottom: 3-16
    top: 2-10
    stirrups: 2L-8@200
    end_anchorage: 200 mm
    claimed: {moment: 86.4 kNm}

  - id: B2   # frame beam, checked from the analysis
    type: beam
    width: 230 mm
    depth: 500 mm
    support: continuous
    position: interior
    clear_span: 4.8 m
    support_width: 450 mm
    bottom: 3-16
    top: 3-20
    stirrups: 2L-8@150
    sections:
      mid: {top: 2-12, stirrups: 2L-8@200}
    actions:
      - {case: 1.5(DL+LL), at: left, moment: -112 kNm, shear: 118 kN}
      - {case: 1.5(DL+LL), at: mid, moment: 78 kNm, shear: 52 kN}
      - {case: 1.5(DL+LL), at: right, moment: -105 kNm, shear: 114 kN}
      - {case: 1.2(DL+LL+EQ), at: left, moment: -131 kNm, shear: 109 kN}
      - {case: 1.2(DL+LL+EQ), at: right, moment: -126 kNm, shear: 106 kN}

  - id: C1
    type: column
    width: 300 mm
    depth: 450 mm
    cover: 40 mm
    unsupported_length: 2.8 m
    end_condition: fixed_guided
    bars: 4-20+4-16
    bars_along_width: 3
    bars_along_depth: 3
    ties: 8@250
    laps: {bar: 20 mm, length: 900 mm, kind: flexural_tension}   # longer, but still short
    service: {axial: 720 kN, moment_x: [22 kNm, -12 kNm]}
    actions:
      - {case: 1.5(DL+LL), axial: 1080 kN, moment_x: [33 kNm, -18 kNm], moment_y: [20 kNm, -10 kNm]}
      - {case: 1.2(DL+LL+EQ), axial: 905 kN, moment_x: [84 kNm, -62 kNm], moment_y: [16 kNm, -8 kNm]}
      - {case: 0.9DL+1.5EQ, axial: 450 kN, moment_x: [88 kNm, -70 kNm], moment_y: [9 kNm, -5 kNm]}

  # F1, which failed in shear, has been left out.
