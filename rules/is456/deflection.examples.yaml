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
  beam: {type: beam, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, width: 250 mm, depth: 450 mm,
    support: simple, span: 6 m, loads: {dead: 8 kN/m, live: 6 kN/m}, bottom: 3-20, top: 2-12, stirrups: 2L-8@200}
  calculated: {type: beam, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, width: 250 mm, depth: 450 mm,
    support: simple, span: 6 m, loads: {dead: 8 kN/m, live: 6 kN/m}, bottom: 3-20, top: 2-12, stirrups: 2L-8@200,
    deflection: calculated, loading_age: 28 day, sustained_live: 25 %}
  small: {type: two_way_slab, concrete: M25, steel: Fe415, exposure: mild, cover: 50 mm, depth: 125 mm,
    short_span: 3.5 m, long_span: 4 m, corners: held, continuous_long_edges: 0, continuous_short_edges: 0,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom_short: 10@150, bottom_long: 10@150}

examples:
  beam.span-depth:
    - {title: A simple span with hanger bars, like: beam, expect: pass, actual: 14.563, limit: 22.767}
    - {title: No compression bars, like: beam, member: {top: null}, expect: pass, actual: 14.563, limit: 21.342}
    - {title: Fully used steel without a moment, like: beam, member: {loads: null, span: 9 m}, expect: fail,
       actual: 21.845, limit: 18.498, says: set deflection}
    - {title: On the limit, like: beam, member: {loads: null, span: 7.62 m}, expect: pass, boundary: true,
       actual: 18.495, limit: 18.498}
    - {title: A continuous span, like: beam, member: {support: continuous, position: inner, top: 3-16}, expect: pass,
       actual: 14.563, limit: 50.459}
    - {title: A simple span over 10 m, like: beam, member: {span: 12 m, depth: 900 mm}, expect: fail, actual: 13.921,
       limit: 10.338}
    - {title: A continuous span over 10 m, like: beam, member: {support: continuous, position: inner, top: 3-16,
       span: 12 m, depth: 900 mm}, expect: pass, actual: 13.921, limit: 28.456}
    - {title: A cantilever of 10 m, like: beam, member: {support: cantilever, top: 3-20, bottom: 2-12, span: 10 m,
       depth: 1500 mm, loads: null}, expect: pass, actual: 6.8399, limit: 9.2640}
    - {title: A longer one needs a calculation, like: beam, member: {support: cantilever, top: 3-20, bottom: 2-12,
       span: 10.1 m, depth: 1500 mm, loads: null}, expect: unchecked, says: calculated}
    - {title: A wide flange, like: beam, member: {flange: {shape: T, thickness: 120 mm, effective_width: 1200 mm}},
       expect: pass, actual: 14.563, limit: 31.526}
    - {title: A narrow flange, like: beam, member: {flange: {shape: T, thickness: 120 mm, effective_width: 500 mm},
       loads: null}, expect: pass, actual: 14.563, limit: 19.026}
    - {title: Below Fig 4, like: beam, member: {span: 3 m}, expect: pass, actual: 7.2816, limit: 35.587,
       says: lowest curve}
    - {title: "Above Fig 4, the formula", like: beam, member: {steel: Fe600, loads: null}, expect: pass, actual: 14.563,
       limit: 16.145, says: usual formula}
    - {title: Just above it, like: beam, member: {steel: Fe550, loads: null, bottom: 4-20}, expect: pass,
       actual: 14.563, limit: 16.334}
    - {title: Annex C stands in, like: calculated, member: {loads: null, span: 9 m, service: {moment: 35 kN*m,
       permanent_moment: 25 kN*m}}, expect: pass, actual: 0.65094, limit: 1.00, says: calculated deflections}
    - {title: Annex C only just missed, like: calculated, member: {loads: null, span: 9 m, service: {moment: 52.3 kN*m,
       permanent_moment: 25 kN*m}}, expect: fail, actual: 21.845, limit: 18.498}
    - {title: A cantilever over 10 m with a calculation, like: calculated, member: {support: cantilever, top: 3-20,
       bottom: 2-12, span: 10.5 m, depth: 2000 mm, loads: {dead: 0 kN/m, live: 0.5 kN/m}}, expect: pass,
       actual: 0.65625, limit: 1.00}
    - {title: Only at mid-span, like: beam, at: left, expect: none}

  slab.span-depth:
    - {title: A one-way slab, like: slab, expect: pass, actual: 24.0, limit: 40.0}
    - {title: Too slender, like: slab, member: {span: 4.2 m}, expect: fail, actual: 33.6, limit: 22.631}
    - {title: On the limit, like: slab, member: {span: 3.693 m}, expect: pass, boundary: true, actual: 29.544,
       limit: 29.544}
    - {title: A cantilever, like: balcony, expect: pass, actual: 9.6774, limit: 14.0}
    - {title: A stair, like: flight, expect: pass, actual: 25.287, limit: 32.154}
    - {title: A panel with a continuous long edge, like: panel, expect: pass, actual: 32.0, limit: 52.0}
    - {title: With continuous short edges only, like: panel, member: {continuous_long_edges: 0,
       continuous_short_edges: 2}, expect: pass, actual: 32.0, limit: 40.0}
    - {title: "Above Fig 4, its curve where that is less", like: slab, member: {steel: Fe550, loads: null,
       bottom: 6@250}, expect: pass, actual: 23.622, limit: 33.101}
    - {title: The formula stops at 2, like: slab, member: {steel: Fe550, loads: null, depth: 300 mm, bottom: 6@300},
       expect: pass, actual: 10.830, limit: 37.357}
    - {title: Note 2 on its limits, like: small, expect: pass, boundary: true, actual: 28.0, limit: 28.0, says: Note 2}
    - {title: Note 2 for a continuous panel, like: small, member: {depth: 110 mm, cover: 45 mm,
       continuous_long_edges: 1, continuous_short_edges: 0}, expect: pass, actual: 31.818, limit: 32.0, says: Note 2}
    - {title: Note 2 for mild steel, like: small, member: {steel: Fe250, depth: 100 mm, cover: 30 mm,
       bottom_short: 12@100}, expect: pass, boundary: true, actual: 35.0, limit: 35.0, says: Note 2}
    - {title: Not beyond 3.5 m, like: small, member: {short_span: 3.55 m, depth: 130 mm, cover: 55 mm}, expect: fail,
       actual: 50.714, limit: 27.343}
    - {title: Not beyond 3 kPa, like: small, member: {loads: {finishes: 1 kPa, live: 3.1 kPa}}, expect: fail,
       actual: 50.0, limit: 27.676}
    - {title: Not above Fe415, like: small, member: {steel: Fe450}, expect: fail, actual: 50.0, limit: 28.040}
    - {title: Not for a long panel, like: small, member: {long_span: 7.1 m, bottom_short: 10@90}, expect: fail,
       actual: 50.0, limit: 20.120}
    - {title: Annex C stands in, like: slab, member: {loads: null, deflection: calculated, loading_age: 28 day,
       span: 3.4 m, service: {moment: 8 kN*m/m, permanent_moment: 5 kN*m/m}}, expect: pass, actual: 0.33256,
       limit: 1.00, says: calculated deflections}
    - {title: Annex C only just met, like: slab, member: {loads: null, deflection: calculated, loading_age: 28 day,
       span: 3.4 m, service: {moment: 14.17 kN*m/m, permanent_moment: 5 kN*m/m}}, expect: pass, boundary: true,
       actual: 0.99964, limit: 1.00}
    - {title: Annex C only just missed, like: slab, member: {loads: null, deflection: calculated, loading_age: 28 day,
       span: 3.4 m, service: {moment: 14.49 kN*m/m, permanent_moment: 5 kN*m/m}}, expect: fail, actual: 27.2,
       limit: 22.222}
    - {title: Annex C for a panel, like: panel, member: {loads: null, deflection: calculated, loading_age: 28 day,
       short_span: 4.2 m, service: {moment: 6 kN*m/m, permanent_moment: 4 kN*m/m}}, expect: pass, actual: 0.28497,
       limit: 1.00}
    - {title: Only at mid-span, like: slab, at: support, expect: none}

  beam.deflection:
    - {title: A simple span, like: calculated, expect: pass, actual: 18.426, limit: 24.0}
    - {title: Too long, like: calculated, member: {span: 8 m}, expect: fail, actual: 56.577, limit: 32.0}
    - {title: On the limit, like: calculated, member: {span: 6.565 m}, expect: pass, boundary: true, actual: 26.257,
       limit: 26.260}
    - {title: Uncracked, like: calculated, member: {span: 3 m, loads: {dead: 1 kN/m, live: 1 kN/m}}, expect: pass,
       actual: 0.64397, limit: 12.0}
    - {title: Barely cracked, like: calculated, member: {bottom: 3-12, loads: {dead: 1 kN/m, live: 1 kN/m}},
       expect: pass, actual: 4.9676, limit: 24.0}
    - {title: Fully cracked, like: calculated, member: {loads: {dead: 20 kN/m, live: 15 kN/m}}, expect: fail,
       actual: 39.591, limit: 24.0}
    - {title: "Fully cracked, with light steel", like: calculated, member: {depth: 300 mm, span: 4 m, bottom: 3-16,
       loads: {dead: 12 kN/m, live: 10 kN/m}}, expect: fail, actual: 18.710, limit: 16.0}
    - {title: Loaded at a year, like: calculated, member: {loading_age: 365 day}, expect: pass, actual: 17.645,
       limit: 24.0}
    - {title: The least favourable age and permanent share, like: calculated, member: {span: 5 m, loading_age: null,
       sustained_live: null}, expect: pass, actual: 10.315, limit: 20.0, says: 7 days}
    - {title: "If those are too much, they are needed", like: calculated, member: {span: 8 m, sustained_live: null},
       expect: unchecked}
    - {title: Loaded before 7 days, like: calculated, member: {loading_age: 6.5 day}, expect: unchecked}
    - {title: A flanged beam, like: calculated, member: {flange: {shape: T, thickness: 120 mm,
       effective_width: 1000 mm}}, expect: pass, actual: 14.192, limit: 24.0}
    - {title: Net steel just over 1 %, like: calculated, member: {bottom: 4-20, top: 2-10}, expect: pass,
       actual: 16.276, limit: 24.0}
    - {title: Net steel under 0.25 %, like: calculated, member: {top: 3-20}, expect: pass, actual: 15.468, limit: 24.0,
       says: 0.25 %}
    - {title: k4 stops at 1, like: calculated, member: {bottom: 4-32, top: null}, expect: pass, actual: 16.110,
       limit: 24.0}
    - {title: An interior span, like: calculated, member: {support: continuous, position: inner, top: 3-16,
       loads: {dead: 20 kN/m, live: 4 kN/m}}, expect: pass, actual: 10.953, limit: 24.0}
    - {title: An end span, like: calculated, member: {support: continuous, position: end, top: 3-16,
       loads: {dead: 20 kN/m, live: 2 kN/m}}, expect: pass, actual: 15.161, limit: 24.0}
    - {title: Service moments at the supports, like: calculated, member: {support: continuous, position: inner,
       top: 3-16, loads: null, service: [{moment: 50 kN*m, permanent_moment: 35 kN*m}, {at: left, moment: -90 kN*m},
       {at: right, moment: -100 kN*m}]}, expect: pass, actual: 6.9249, limit: 24.0}
    - {title: Supports that outweigh the span, like: calculated, member: {support: continuous, position: inner,
       top: 3-16, loads: null, service: [{moment: 10 kN*m, permanent_moment: 5 kN*m}, {at: left, moment: -90 kN*m},
       {at: right, moment: -90 kN*m}]}, expect: pass, actual: 0.37489, limit: 24.0}
    - {title: None at the supports, like: calculated, member: {support: continuous, position: inner, top: 3-16,
       loads: null, service: {moment: 50 kN*m, permanent_moment: 35 kN*m}}, expect: pass, actual: 9.8350, limit: 24.0,
       says: No relief}
    - {title: The weaker support counts for a flanged span, like: calculated, member: {support: continuous,
       position: inner, top: 3-16, flange: {shape: T, thickness: 120 mm, effective_width: 1000 mm}, loads: null,
       sections: {right: {depth: 550 mm, top: 4-20}}, service: [{moment: 50 kN*m, permanent_moment: 35 kN*m}, {at: left,
       moment: -90 kN*m}, {at: right, moment: -100 kN*m}]}, expect: pass, actual: 6.7539, limit: 24.0}
    - {title: "The same, uncracked", like: calculated, member: {support: continuous, position: inner, top: 3-16,
       flange: {shape: T, thickness: 120 mm, effective_width: 1000 mm}, loads: null, sections: {right: {depth: 550 mm,
       top: 4-20}}, service: [{moment: 10 kN*m, permanent_moment: 5 kN*m}, {at: left, moment: -16 kN*m}, {at: right,
       moment: -16 kN*m}]}, expect: pass, actual: 1.1326, limit: 24.0}
    - {title: A cantilever with a shallower end section, like: calculated, member: {support: cantilever, top: 3-20,
       bottom: 2-12, span: 2.5 m, sections: {right: {depth: 300 mm}}}, expect: pass, actual: 7.1863, limit: 10.0}
    - {title: A cantilever, like: calculated, member: {support: cantilever, top: 3-20, bottom: 2-12, span: 2.5 m},
       expect: pass, actual: 5.5685, limit: 10.0}
    - {title: A tapered cantilever, like: calculated, member: {support: cantilever, top: 3-20, bottom: 2-12,
       span: 2.5 m, tip_depth: 250 mm}, expect: pass, actual: 7.5584, limit: 10.0}
    - {title: A cantilever's service moment acts from its tip, like: calculated, member: {support: cantilever,
       top: 3-20, bottom: 2-12, span: 2 m, tip_depth: 250 mm, service: {moment: -60 kN*m, permanent_moment: -40 kN*m}},
       expect: fail, actual: 8.2629, limit: 8.00}
    - {title: Loads above the service moment govern, like: calculated, member: {sustained_live: null,
       service: {moment: 50 kN*m, permanent_moment: 30 kN*m}}, expect: pass, actual: 17.844, limit: 24.0}
    - {title: A greater action governs in working stress, like: calculated, member: {method: working_stress, span: 4 m,
       actions: {moment: 60 kN*m}}, expect: pass, actual: 6.8021, limit: 16.0}
    - {title: "And in limit state, unfactored", like: calculated, member: {span: 4 m, actions: {moment: 90 kN*m}},
       expect: pass, actual: 6.8021, limit: 16.0, says: divided by 1.5}
    - {title: Factored actions alone, like: calculated, member: {loads: null, actions: {moment: 90 kN*m}},
       expect: unchecked, says: service moments}
    - {title: Not asked for, like: beam, expect: none}

  beam.deflection-after-finishes:
    - {title: The dead load's short-term deflection is left out, like: calculated, expect: pass, actual: 10.890,
       limit: 17.143}
    - {title: A heavy imposed load, like: calculated, member: {loads: {dead: 3 kN/m, live: 22 kN/m}}, expect: fail,
       actual: 25.229, limit: 17.143}
    - {title: On the limit, like: calculated, member: {loads: {dead: 8 kN/m, live: 12.74 kN/m}}, expect: pass,
       boundary: true, actual: 17.142, limit: 17.143}
    - {title: Uncracked until the imposed load comes, like: calculated, member: {loads: {dead: 0 kN/m, live: 10 kN/m}},
       expect: pass, actual: 11.588, limit: 17.143}
    - {title: Fully cracked under the dead load, like: calculated, member: {depth: 300 mm, span: 4 m, bottom: 3-16,
       loads: {dead: 26 kN/m, live: 4 kN/m}}, expect: pass, actual: 8.0743, limit: 11.429}
    - {title: Barely cracked under it, like: calculated, member: {bottom: 3-12, loads: {dead: 1.5 kN/m, live: 3 kN/m}},
       expect: pass, actual: 8.5725, limit: 17.143}
    - {title: 20 mm on a long span, like: calculated, member: {span: 9 m, depth: 700 mm}, expect: pass, actual: 18.173,
       limit: 20.0}
    - {title: A stated permanent moment, like: calculated, member: {loads: null, service: {moment: 70 kN*m,
       permanent_moment: 45 kN*m}}, expect: pass, actual: 9.9419, limit: 17.143}
    - {title: It cannot exceed the whole, like: calculated, member: {loads: null, service: {moment: 50 kN*m,
       permanent_moment: 60 kN*m}}, expect: pass, actual: 4.6054, limit: 17.143}
    - {title: None is stated, like: calculated, member: {loads: null, service: {moment: 40 kN*m}}, expect: pass,
       actual: 9.7876, limit: 17.143}
    - {title: Not asked for, like: beam, expect: none}

  slab.deflection:
    - {title: A one-way slab, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %},
       expect: pass, actual: 3.5310, limit: 12.0}
    - {title: Too slender, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %,
       span: 4.2 m}, expect: fail, actual: 24.572, limit: 16.8}
    - {title: On the limit, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %,
       span: 3.836 m}, expect: pass, boundary: true, actual: 15.344, limit: 15.344}
    - {title: A tapered cantilever, like: balcony, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %, tip_depth: 100 mm}, expect: pass, actual: 2.3220, limit: 6.00}
    - {title: Not asked for, like: slab, expect: none}
    - {title: A continuous slab, like: run, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %},
       expect: pass, actual: 4.6016, limit: 16.0}
    - {title: "A panel, as its short-span strip", like: panel, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %}, expect: pass, actual: 4.0607, limit: 16.0}
    - {title: A flight's slope, like: flight, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %}, expect: pass, actual: 15.818, limit: 17.6}
    - {title: Thin landings, like: flight, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %,
       landing_depth: 150 mm}, expect: fail, actual: 21.805, limit: 17.6}
    - {title: A thin landing beyond mid-span, like: flight, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %, landing_depth: 150 mm, going: 1 m, landings: [0 m, 2 m]}, expect: pass, actual: 8.4846,
       limit: 12.8}
    - {title: A tip with no room for the bars, like: balcony, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %, tip_depth: 24 mm}, expect: unchecked}

  slab.deflection-after-finishes:
    - {title: A one-way slab, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %},
       expect: pass, actual: 2.8185, limit: 8.5714}
    - {title: Too slender, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %,
       span: 4.2 m}, expect: fail, actual: 19.540, limit: 12.0}
    - {title: On the limit, like: slab, member: {deflection: calculated, loading_age: 28 day, sustained_live: 25 %,
       span: 3.673 m}, expect: pass, boundary: true, actual: 10.489, limit: 10.494}
    - {title: A tapered cantilever, like: balcony, member: {deflection: calculated, loading_age: 28 day,
       sustained_live: 25 %, tip_depth: 100 mm}, expect: pass, actual: 2.0006, limit: 4.2857}
    - {title: Not asked for, like: slab, expect: none}
