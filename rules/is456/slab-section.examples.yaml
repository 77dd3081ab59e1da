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
    - {title: Long bars lie inside the short ones, like: panel, at: long_mid, expect: pass, actual: 6.51, limit: 12.124}
    - {title: So do the top ones, like: panel, at: long_support, expect: pass, actual: 8.7420, limit: 14.148}
    - {title: Top long bars with no short ones over them, like: panel, member: {continuous_long_edges: 0,
       continuous_short_edges: 1, top_short: null}, at: long_support, expect: pass, actual: 10.602, limit: 15.434}
    - {title: Top short bars of unknown size, like: panel, member: {top_short: 400 mm^2/m}, at: long_support,
       expect: unchecked}
    - {title: A stated depth is that of the short bars, like: panel, member: {cover: null, effective_depth: 120 mm},
       at: long_mid, expect: pass, actual: 6.51, limit: 11.578}
    - {title: A stated depth with no bars outside, like: panel, member: {continuous_long_edges: 0,
       continuous_short_edges: 1, top_short: null, effective_depth: 120 mm}, at: long_support, expect: pass,
       actual: 10.602, limit: 14.662}
    - {title: A stated depth beyond the geometry is not used, like: slab, member: {effective_depth: 130 mm}, at: mid,
       expect: pass, actual: 13.078, limit: 26.050}
    - {title: A stated depth is reduced in a thin landing, like: flight, member: {cover: null, effective_depth: 170 mm,
       landing_depth: 160 mm}, at: landing, expect: pass, actual: 31.078, limit: 43.936}
    - {title: Halfway along a tapered cantilever, like: balcony, member: {tip_depth: 100 mm, actions: {at: mid,
       moment: -6 kN*m/m}}, at: mid, expect: pass, actual: 6.00, limit: 23.772}
    - {title: No room for the bars, like: panel, member: {cover: null, effective_depth: 8 mm}, at: long_mid,
       expect: unchecked, says: room for the cover}

  section.effective-depth:
    - {title: "Without the cover, the depth and half a bar bound it", like: slab, member: {cover: null,
       effective_depth: 145 mm, bottom: 25@300}, expect: fail, actual: 145, limit: 137.50}

  slab.shear:
    - {title: k is 1.3 up to 150 mm, like: slab, at: support, expect: pass, actual: 0.13950, limit: 0.58216}
    - {title: k falls with depth, like: slab, member: {depth: 240 mm}, at: support, expect: pass, actual: 0.10465,
       limit: 0.39813}
    - {title: k is 1 from 300 mm, like: slab, member: {depth: 320 mm}, at: support, expect: pass, actual: 0.091525,
       limit: 0.30924}

  cover.fire:
    - {title: A simple span for 2 hours, like: slab, member: {fire_rating: 2 h}, expect: fail, limit: 35 mm}
    - {title: A continuous span for 2 hours, like: run, member: {fire_rating: 2 h}, expect: fail, limit: 25 mm}
