# Expected values are model-computed, from the standard's formulas by a separate calculation.
specimens:
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm, support: simple,
    span: 3 m, loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 10@150, distribution: 8@250}
  run: {type: one_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm,
    support: continuous, position: inner, span: 4 m, loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 10@200, top: 10@150,
    distribution: 8@250}
  balcony: {type: one_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 180 mm,
    support: cantilever, span: 1.5 m, loads: {finishes: 1 kPa, live: 3 kPa}, top: 10@150, distribution: 8@200}
  panel: {type: two_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm, short_span: 4 m,
    long_span: 5 m, corners: held, continuous_long_edges: 1, continuous_short_edges: 1, loads: {finishes: 1 kPa,
    live: 3 kPa}, bottom_short: 10@200, bottom_long: 8@200, top_short: 10@180, top_long: 8@170,
    corner_mesh: {bars: 8@200, length: 900 mm}}
  flight: {type: stair, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 200 mm, riser: 150 mm,
    tread: 250 mm, going: 2 m, landings: [1 m, 1.2 m], landings_span: along, support_width: 200 mm,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 12@125, distribution: 8@200}

examples:
  slab.flexure:
    - {title: A simple span, like: slab, at: mid, expect: pass, actual: 13.078, limit: 26.050}
    - {title: Too few bars, like: slab, member: {bottom: 8@300}, at: mid, expect: fail, actual: 13.078, limit: 8.9356}
    - {title: At capacity, like: slab, member: {loads: null, actions: {moment: 26.04 kN*m/m}}, expect: pass,
       boundary: true, actual: 26.040, limit: 26.050}
    - {title: Working stress, like: slab, member: {method: working_stress}, at: mid, expect: pass, actual: 8.7188,
       limit: 15.812}
    - {title: The support of an end span, like: run, member: {position: end}, at: support, expect: pass, actual: 19.4,
       limit: 26.050}
    - {title: A tapered cantilever, like: balcony, member: {tip_depth: 100 mm}, at: support, expect: pass,
       actual: 12.094, limit: 32.883}
    - {title: A cantilever's moment with no place is at its root, like: balcony, member: {loads: null,
       actions: {moment: -12 kN*m/m}}, at: support, expect: pass, actual: 12.0, limit: 32.883}
    - {title: A hogging moment with no place is at the support, like: run, member: {loads: null,
       actions: {moment: -12 kN*m/m}}, at: support, expect: pass, actual: 12.0, limit: 26.050}
    - {title: It does not stand for the sagging one, like: run, member: {loads: null, actions: {moment: -12 kN*m/m}},
       at: mid, expect: unchecked}
    - {title: Nor for that at a panel's short edge, like: panel, member: {loads: null, actions: {moment: -12 kN*m/m}},
       at: long_support, expect: unchecked}
    - {title: A cantilever's moment without its sign, like: balcony, member: {bottom: 10@150, loads: null,
       actions: {at: support, moment: 12 kN*m/m}}, expect: unchecked, says: hogging (negative)}
    - {title: A simple span given only a hogging moment, like: slab, member: {top: 10@150, loads: null,
       actions: {moment: -12 kN*m/m}}, expect: unchecked, says: sagging (positive)}
    - {title: A moment stated as zero, like: slab, member: {loads: null, actions: {moment: 0 kN*m/m, shear: 10 kN/m}},
       expect: none}

  slab.neutral-axis:
    - {title: Under-reinforced, like: slab, expect: pass, actual: 25.307, limit: 57.5}
    - {title: Over-reinforced, like: slab, member: {bottom: 12@75}, expect: fail, actual: 72.885, limit: 57.040}
    - {title: Balanced, like: slab, member: {bottom: 12@95.9}, expect: pass, boundary: true, actual: 57.001,
       limit: 57.040}
    - {title: Not in working stress, like: slab, member: {method: working_stress}, expect: none}

  slab.shear:
    - {title: A continuous support takes the top bars, like: run, at: support, expect: pass, actual: 0.20040,
       limit: 0.58216}
    - {title: A heavy load, like: slab, member: {loads: {finishes: 1 kPa, live: 35 kPa}}, at: support, expect: fail,
       actual: 0.71550, limit: 0.58216}
    - {title: At the limit, like: slab, member: {loads: {finishes: 1 kPa, live: 27.59 kPa}}, expect: pass,
       boundary: true, actual: 0.58212, limit: 0.58216}
    - {title: Working stress, like: slab, member: {method: working_stress}, at: support, expect: pass, actual: 0.0930,
       limit: 0.36925}
    - {title: A tapered cantilever, like: balcony, member: {tip_depth: 100 mm}, at: support, expect: pass,
       actual: 0.10887, limit: 0.50302}
    - {title: A cantilever's shear with no moment takes the top bars, like: balcony, member: {loads: null,
       actions: {shear: 30 kN/m}}, at: support, expect: pass, actual: 0.19355, limit: 0.50302}
    - {title: So does one halfway along, like: balcony, member: {loads: null, actions: {at: mid, shear: 30 kN/m}},
       at: mid, expect: pass, actual: 0.19355, limit: 0.50302}
    - {title: A moment of zero marks the outer end of an end span, like: run, member: {position: end, loads: null,
       actions: [{at: support, moment: -10 kN*m/m, shear: 30 kN/m}, {at: support, moment: 0 kN*m/m, shear: 40 kN/m}]},
       at: support, expect: pass, actual: 0.320, limit: 0.51137}
    - {title: No shear is given, like: slab, member: {loads: null, actions: {moment: 10 kN*m/m}}, expect: unchecked}
    - {title: The shear given stands for the support under another rule, like: run, member: {loads: null,
       actions: {moment: 10 kN*m/m, shear: 30 kN/m}}, at: support, expect: none}

  slab.edge-shear:
    - {title: The discontinuous edge takes the bottom bars, like: panel, at: short_support, expect: pass, actual: 0.186,
       limit: 0.51137}
    - {title: At the limit, like: panel, member: {loads: {finishes: 1 kPa, live: 16.55 kPa}}, expect: pass,
       boundary: true, actual: 0.51120, limit: 0.51137}
    - {title: "A shear with no place, where half the bars have stopped", like: slab, member: {bottom_at_support: 10@300,
       loads: null, actions: {moment: 10 kN*m/m, shear: 65 kN/m}}, at: support, expect: fail, actual: 0.520,
       limit: 0.43109}
    - {title: The same with the top bars of a continuous support, like: run, member: {top: 8@250, loads: null,
       actions: {moment: 10 kN*m/m, shear: 60 kN/m}}, at: support, expect: fail, actual: 0.47619, limit: 0.38571}
    - {title: The same in a thin landing, like: flight, member: {landing_depth: 150 mm, loads: null,
       actions: {moment: 10 kN*m/m, shear: 60 kN/m}}, at: support, expect: pass, actual: 0.48387, limit: 0.73254}
    - {title: The inner support's shear is tried at the outer one, like: run, member: {position: end, loads: null,
       actions: {at: support, moment: -10 kN*m/m, shear: 30 kN/m}}, at: support, expect: pass, actual: 0.240,
       limit: 0.51137}
    - {title: "If that is too much, the outer one's own is needed", like: run, member: {position: end, loads: null,
       actions: {at: support, moment: -10 kN*m/m, shear: 70 kN/m}}, expect: unchecked, says: a moment of 0}
    - {title: Loads give the outer end its own, like: run, member: {position: end, actions: {at: support,
       moment: -10 kN*m/m, shear: 70 kN/m}}, expect: none}
    - {title: Both long edges continuous, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1},
       expect: none}
    - {title: The section is the same throughout, like: slab, member: {loads: null, actions: {moment: 10 kN*m/m,
       shear: 30 kN/m}}, expect: none}

  slab.shear-stress:
    - {title: Within half of Table 20, like: slab, member: {loads: null, actions: {shear: 100 kN/m}}, expect: pass,
       actual: 0.800, limit: 1.55}
    - {title: On it, like: slab, member: {loads: null, actions: {shear: 193.75 kN/m}}, expect: pass, boundary: true,
       actual: 1.55, limit: 1.55}
    - {title: Beyond it, like: slab, member: {loads: null, actions: {shear: 200 kN/m}}, expect: fail, actual: 1.60,
       limit: 1.55}
    - {title: Half of Table 24, like: slab, member: {method: working_stress, loads: null, actions: {shear: 100 kN/m}},
       expect: pass, actual: 0.800, limit: 0.950}
    - {title: No shear at mid-span under uniform load, like: slab, at: mid, expect: none}

  slab.min-steel:
    - {title: 0.12 % of the gross section, like: slab, expect: pass, actual: 523.60, limit: 180}
    - {title: "On the limit, with Fe415", like: slab, member: {steel: Fe415, bottom: 180 mm^2/m,
       effective_depth: 125 mm}, expect: pass, boundary: true, actual: 180, limit: 180}
    - {title: 0.15 % for mild steel, like: slab, member: {steel: Fe250, bottom: 8@250}, expect: fail, actual: 201.06,
       limit: 225}
    - {title: A simple support does not bend, like: slab, at: support, expect: none}
    - {title: No top bars are given, like: run, member: {top: null}, at: support, expect: unchecked}

  slab.min-distribution:
    - {title: 0.12 % with Fe415, like: slab, member: {distribution_steel: Fe415}, expect: pass, actual: 201.06,
       limit: 180}
    - {title: On the limit, like: slab, member: {distribution: 180 mm^2/m}, expect: pass, boundary: true, actual: 180,
       limit: 180}
    - {title: 0.15 % for mild steel, like: slab, member: {distribution_steel: Fe250}, expect: fail, actual: 201.06,
       limit: 225}
    - {title: Bars marked R are mild steel, like: slab, member: {distribution: R8@250}, expect: fail, actual: 201.06,
       limit: 225}
    - {title: The long bars of a long panel, like: panel, member: {long_span: 8.1 m}, expect: pass, actual: 251.33,
       limit: 180}
    - {title: A ratio of exactly 2 spans both ways, like: panel, member: {long_span: 8 m}, expect: none}
    - {title: None is given, like: slab, member: {distribution: null}, expect: unchecked}

  slab.main-spacing:
    - {title: 300 mm, like: slab, member: {bottom: 12@300}, expect: pass, boundary: true, actual: 300, limit: 300}
    - {title: 3d in a thin slab, like: slab, member: {depth: 100 mm, bottom: 10@230}, expect: fail, actual: 230,
       limit: 225, says: cracking}
    - {title: A crack width justifies more, like: slab, member: {bottom: 12@320, cracking: calculated}, expect: pass,
       actual: 0.13740, limit: 0.300}
    - {title: But not when it is too wide, like: slab, member: {bottom: 12@320, cracking: calculated,
       exposure: extreme}, expect: fail, actual: 320, limit: 300}
    - {title: Only an area is given, like: slab, member: {bottom: 500 mm^2/m, effective_depth: 125 mm},
       expect: unchecked}
    - {title: No bars, like: slab, member: {bottom: 0 mm^2/m}, expect: none}

  slab.distribution-spacing:
    - {title: 300 mm, like: slab, member: {distribution: 10@300}, expect: pass, boundary: true, actual: 300, limit: 300}
    - {title: 5d in a thin slab, like: slab, member: {depth: 80 mm, distribution: 8@280}, expect: fail, actual: 280,
       limit: 275}
    - {title: 450 mm before Amendment 3, like: slab, member: {distribution: 10@400}, amendments: 2, expect: pass,
       actual: 400, limit: 450}
    - {title: A panel that spans both ways, like: panel, expect: none}

  slab.bar-diameter:
    - {title: An eighth of the depth, like: slab, expect: pass, actual: 10.0, limit: 18.750}
    - {title: On the limit, like: slab, member: {depth: 128 mm, bottom: 16@250}, expect: pass, boundary: true,
       actual: 16.0, limit: 16.0}
    - {title: Distribution bars count, like: slab, member: {distribution: 20@300}, expect: fail, actual: 20.0,
       limit: 18.750}
    - {title: The long bars of a long panel, like: panel, member: {long_span: 9 m, top_long: 20@300}, at: long_support,
       expect: fail, actual: 20.0, limit: 18.750}
    - {title: A long panel needs no top long bars, like: panel, member: {long_span: 9 m, top_long: null},
       at: long_support, expect: none}

  slab.min-bar-gap:
    - {title: The aggregate and 5 mm, like: slab, member: {bottom: 10@35}, expect: pass, boundary: true, actual: 25.0,
       limit: 25.0}
    - {title: The bar's diameter, like: slab, member: {aggregate: 10 mm, bottom: 16@30 mm}, expect: fail, actual: 14.0,
       limit: 16.0}
    - {title: Only an area is given, like: slab, member: {bottom: 500 mm^2/m}, expect: none}
