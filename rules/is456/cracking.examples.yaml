# Expected values are model-computed, from the standard's formulas by a separate calculation.
specimens:
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm, support: simple,
    span: 3 m, loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 10@150, distribution: 8@250}
  panel: {type: two_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm, short_span: 4 m,
    long_span: 5 m, corners: held, continuous_long_edges: 1, continuous_short_edges: 1, loads: {finishes: 1 kPa,
    live: 3 kPa}, bottom_short: 10@200, bottom_long: 8@200, top_short: 10@180, top_long: 8@170,
    corner_mesh: {bars: 8@200, length: 900 mm}}
  flight: {type: stair, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 200 mm, riser: 150 mm,
    tread: 250 mm, going: 2 m, landings: [1 m, 1.2 m], landings_span: along, support_width: 200 mm,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 12@125, distribution: 8@200}
  beam: {type: beam, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, width: 250 mm, depth: 450 mm,
    support: simple, span: 6 m, loads: {dead: 8 kN/m, live: 6 kN/m}, bottom: 3-20, top: 2-12, stirrups: 2L-8@200}

examples:
  beam.crack-width:
    - {title: 0.3 mm in mild exposure, like: beam, member: {cracking: calculated}, expect: pass, actual: 0.14542,
       limit: 0.300}
    - {title: 0.2 mm in moderate, like: beam, member: {cracking: calculated, exposure: moderate}, expect: pass,
       actual: 0.14542, limit: 0.200}
    - {title: 0.2 mm in severe, like: beam, member: {cracking: calculated, exposure: severe}, expect: pass,
       actual: 0.14542, limit: 0.200}
    - {title: 0.1 mm in severe before Amendment 4, like: beam, member: {cracking: calculated, exposure: severe},
       amendments: 3, expect: warn, actual: 0.14542, limit: 0.100}
    - {title: 0.1 mm in very severe, like: beam, member: {cracking: calculated, exposure: very_severe}, expect: warn,
       actual: 0.14542, limit: 0.100}
    - {title: On the limit, like: beam, member: {cracking: calculated, exposure: moderate, loads: {dead: 8 kN/m,
       live: 11.85 kN/m}}, expect: pass, boundary: true, actual: 0.19998, limit: 0.200}
    - {title: A continuous support, like: beam, member: {cracking: calculated, support: continuous, position: inner,
       top: 3-16}, at: left, expect: pass, actual: 0.16077, limit: 0.300}
    - {title: Just within 0.8 fy, like: beam, member: {cracking: calculated, service: {moment: 139 kN*m}}, expect: pass,
       actual: 0.27670, limit: 0.300}
    - {title: Just beyond it, like: beam, member: {cracking: calculated, service: {moment: 140 kN*m}},
       expect: unchecked, says: 0.8 fy}
    - {title: Not asked for, like: beam, expect: none}

  slab.crack-width:
    - {title: A one-way slab, like: slab, member: {cracking: calculated}, expect: pass, actual: 0.075188, limit: 0.300}
    - {title: Bars far apart, like: slab, member: {cracking: calculated, exposure: moderate, span: 3.3 m,
       bottom: 10@300}, expect: warn, actual: 0.23131, limit: 0.200}
    - {title: On the limit, like: slab, member: {cracking: calculated, exposure: moderate, bottom: 10@250,
       loads: {finishes: 1 kPa, live: 5.17 kPa}}, expect: pass, boundary: true, actual: 0.19988, limit: 0.200}
    - {title: A panel's long bars have more cover, like: panel, member: {cracking: calculated}, at: long_mid,
       expect: pass, actual: 0.061627, limit: 0.300}
    - {title: A stair, like: flight, member: {cracking: calculated}, expect: pass, actual: 0.10931, limit: 0.300}
    - {title: A greater action in working stress, like: slab, member: {cracking: calculated, method: working_stress,
       actions: {moment: 15 kN*m/m}, service: {moment: 12 kN*m/m}}, expect: pass, actual: 0.15205, limit: 0.300}
    - {title: Factored actions alone, like: slab, member: {cracking: calculated, loads: null,
       actions: {moment: 15 kN*m/m}}, expect: unchecked}
    - {title: Not asked for, like: slab, expect: none}
