# Every field of format 1 as first released. Later releases must still open this file: never edit it.
format: 1
project: {name: Every field, revision: R0}
units: {length: mm, span: m, area: mm^2, area_per_width: mm^2/m, force: kN, moment: kN*m, line_load: kN/m,
  moment_per_width: kN*m/m, area_load: kN/m^2, pressure: kN/m^2, stress: N/mm^2, density: kg/m^3, angle: deg, time: h,
  percent: "%"}
defaults: {concrete: M30, steel: Fe500D, exposure: moderate, cover: 30, loads.self_weight: true}
members:
  - id: B1
    type: beam
    storey: First floor
    remarks: Frame beam on grid A
    method: limit_state
    link_steel: Fe415
    epoxy_coated: false
    aggregate: 20
    fire_rating: 1.5
    mix: {cement: 320, water_cement: 0.45, mineral_admixture: 40}
    anchorage: 950
    laps:
      - {bar: 20, length: 1300, kind: flexural_tension, top: true, corner: false, gap: 150, straight: 400, share: 50,
        link_spacing: 100, from_face: 1200}
    hooks: {bar: 20, straight: 760, angle: 90}
    link_hook: {angle: 135, tail: 80}
    bundle: 1
    occupancy: office
    seismic_zone: III
    lateral_system: true
    building_height: 14
    building_storeys: 4
    certificate: {elongation: 16, proof_stress: 540, tensile_strength: 640}
    analysis: {width: 300, depth: 600, concrete: M30, steel: Fe500, source: frame model}
    width: 300
    depth: 600
    effective_depth: 540
    compression_depth: 50
    flange: {shape: T, thickness: 125, width: 3 m, isolated: false, effective_width: 1500}
    support: continuous
    position: end
    span: 5.4
    clear_span: 5
    support_width: 400
    support_breadth: 400
    end_anchorage: 300
    support_embedment: 350
    joint_anchorage: 1000
    confined_ends: true
    restraint_spacing: 5
    redistribution: 10
    deflection: calculated
    cracking: calculated
    sustained_live: 25
    loading_age: 28 days
    minor: false
    loads: {dead: 15, live: 9}
    loaded_width: 3
    gravity_shear: 85
    bottom: [3-20, 2-16]
    top: 2-20
    layer_gap: 25
    stirrups: 2L-8@150
    stirrup_angle: 90
    stirrup_zone: 1.2
    first_stirrup: 50
    bent_up: {bars: 1-16, angle: 45}
    side_face: 1-12
    sections:
      left: {top: 3-20+1-16, bottom: 3-20, stirrups: 2L-8@100, side_face: 2-12, bent_up: {bars: 2-16, angle: 45}}
      mid: {stirrups: 2L-8@200}
      right: {top: 4-20, depth: 700, slope: 5}
    curtailment:
      - {face: top, stopped: 2-20, continuing: 2-20, extension: 600, tension_zone: true, moment: 60, shear: 70,
        stirrups: 2L-8@150, extra_stirrups: 2L-8@100, past_inflection: 600}
    actions:
      - {case: U1, seismic: false, source: row 4, at: right, moment: -150, shear: 120, torsion: 4, axial: 10,
        shear_span: 900, elastic_moment: -165}
      - {case: U1, at: mid, moment: 110}
    service: {at: mid, moment: 73, permanent_moment: 55}
    required: {at: mid, top: 0, bottom: 520, stirrups: 340, overstressed: false, source: frame model}
    claimed: {at: mid, span: 5.4, moment: 110, shear: 20, required_steel: 490, capacity: 300, tau_c: 0.6,
      modification_factor: 1.5, development_length: 910}

  - id: S1
    type: one_way_slab
    method: working_stress
    modular_ratio: 9.33
    distribution_steel: Fe250
    support: cantilever
    clear_span: 1.2
    depth: 150
    tip_depth: 100
    loads: {finishes: 1, live: 3}
    top: 10@125
    distribution: 8@200
    actions: {at: support, moment: -6, shear: 9}

  - id: S2
    type: one_way_slab
    support: simple
    span: 3
    depth: 140
    bottom: 10@150
    bottom_at_support: 10@300
    curtailment: {bar: 10, extension: 150}
    actions: {moment: 12}
    service: {at: mid, moment: 8, permanent_moment: 5}
    claimed: {at: mid, span: 3, moment: 12, shear: 16, required_steel: 275, capacity: 22, tau_c: 0.5,
      modification_factor: 1.6, development_length: 455}

  - id: P1
    type: two_way_slab
    depth: 150
    short_span: 4.1
    long_span: 5.1
    clear_short_span: 4
    clear_long_span: 5
    corners: held
    continuous_long_edges: 1
    continuous_short_edges: 2
    loads: {finishes: 1.5, live: 2}
    bottom_short: 10@200
    bottom_long: 8@200
    top_short: 10@175
    top_long: 8@175
    edge_strip: 8@250
    corner_mesh: {bars: 8@200, length: 0.9}
    curtailment: {span: short, bottom_from_continuous: 1, bottom_from_discontinuous: 0.6, top_all: 0.7, top_half: 1.3,
      edge_top: 8@200, edge_top_length: 0.5}

  - id: ST1
    type: stair
    depth: 200
    riser: 150
    tread: 300
    going: 2.7
    landings: [1.2, 0]
    landing_depth: 180
    landings_span: along
    shared_landings: [true, false]
    span: 4.1
    loads: {finishes: 1, live: 4}
    bottom: 12@125
    top: 10@200
    distribution: 8@200

  - id: C1
    type: column
    storey: Ground
    cover: 40
    width: 400
    depth: 500
    unsupported_length: 3
    effective_length_x: 3.6
    effective_length_y: 2.4
    braced: true
    bars: 4-25+6-20
    bars_along_width: 3
    bars_along_depth: 4
    ties: 8@150
    legs_along_width: 3
    legs_along_depth: 4
    end_ties: 10@75
    end_zone: 0.6
    confine_full_height: false
    largest_beam_bar: 20
    crank: {offset: 40, length: 300}
    fire_exposure: half
    actions: {case: U1, seismic: true, axial: 1500, moment_x: [60, -45], moment_y: 20, shear_x: 35, shear_y: 5}
    service: {axial: 1000, moment_x: [40, -30]}
    required_steel: 1600
    overstressed: false
    claimed: {capacity: 3600, effective_length_x: 3.6, effective_length_y: 2.4, development_length: 910}

  - {id: C2, type: column, diameter: 450, bar_centre: 58, unsupported_length: 3, end_condition: fixed_pinned, bars: 8-20,
    helix: 8@50, analysis: {diameter: 450}, actions: {axial: 2000}}

  - id: F1
    type: footing
    cover: 50
    length: 2.8
    width: 2.4
    depth: 700
    effective_depth: 630
    edge_depth: 300
    top_length: 0.7
    top_width: 0.6
    column: {id: C1, storey: Ground}
    bearing_capacity: 200
    self_weight_allowance: 10
    bars_long: 16@150
    bars_short: 18-16
    band_bars: 16@125
    top: 10@200
    end_bend: 90
    dowels: 4-25+6-20
    dowel_embedment: 600
    claimed: {at: long, moment: 380, shear: 300, required_steel: 1500, capacity: 800, tau_c: 0.37, development_length: 725}

  - {id: F2, type: footing, plain: true, length: 1.2, width: 1.2, depth: 900, steps: {length: 0.8, width: 0.8, depth: 400},
    column: {width: 300, depth: 300, concrete: M25, steel: Fe415, bars: 4-16}, bearing_capacity: 300,
    service: {axial: 300, moment_long: 5, moment_short: 2}, actions: {axial: 450}}

  - {id: F3, type: footing, length: 2, width: 2, depth: 500, column: {diameter: 400}}

  - {id: W1, type: wall_footing, cover: 50, width: 1.5, depth: 300, wall: {thickness: 230, material: masonry},
    bearing_capacity: 150, service: {axial: 150, moment: 2}, actions: {axial: 225, moment: 3}, bars: 12@175,
    distribution: 10@200}

  - {id: SW1, type: shear_wall, thickness: 200}
