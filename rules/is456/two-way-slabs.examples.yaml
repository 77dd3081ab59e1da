# Expected values are model-computed, from the standard's formulas by a separate calculation.
specimens:
  panel: {type: two_way_slab, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 150 mm, short_span: 4 m,
    long_span: 5 m, corners: held, continuous_long_edges: 1, continuous_short_edges: 1, loads: {finishes: 1 kPa,
    live: 3 kPa}, bottom_short: 10@200, bottom_long: 8@200, top_short: 10@180, top_long: 8@170,
    corner_mesh: {bars: 8@200, length: 900 mm}}

examples:
  slab.flexure:
    - {title: Panel 1, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 2}, at: short_mid,
       expect: pass, actual: 6.3240, limit: 19.991}
    - {title: Panel 1, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 2}, at: long_mid,
       expect: pass, actual: 4.4640, limit: 12.124}
    - {title: Panel 1, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 2}, at: short_support,
       expect: pass, actual: 8.37, limit: 22.044}
    - {title: Panel 1, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 2}, at: long_support,
       expect: pass, actual: 5.9520, limit: 14.148}
    - {title: Panel 2, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1}, at: short_mid,
       expect: pass, actual: 6.9750, limit: 19.991}
    - {title: Panel 2, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1}, at: long_mid,
       expect: pass, actual: 5.2080, limit: 12.124}
    - {title: Panel 2, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1}, at: short_support,
       expect: pass, actual: 9.2070, limit: 22.044}
    - {title: Panel 2, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1}, at: long_support,
       expect: pass, actual: 6.8820, limit: 14.148}
    - {title: Panel 3, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 2}, at: short_mid,
       expect: pass, actual: 7.7190, limit: 19.991}
    - {title: Panel 3, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 2}, at: long_mid,
       expect: pass, actual: 5.2080, limit: 12.124}
    - {title: Panel 3, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 2}, at: short_support,
       expect: pass, actual: 10.137, limit: 22.044}
    - {title: Panel 3, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 2}, at: long_support,
       expect: pass, actual: 6.8820, limit: 14.148}
    - {title: Panel 4, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 1}, at: short_mid,
       expect: pass, actual: 8.7420, limit: 19.991}
    - {title: Panel 4, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 1}, at: long_mid,
       expect: pass, actual: 6.51, limit: 12.124}
    - {title: Panel 4, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 1}, at: short_support,
       expect: pass, actual: 11.625, limit: 22.044}
    - {title: Panel 4, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 1}, at: long_support,
       expect: pass, actual: 8.7420, limit: 14.148}
    - {title: Panel 5, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 0}, at: short_mid,
       expect: pass, actual: 7.7190, limit: 19.991}
    - {title: Panel 5, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 0}, at: long_mid,
       expect: pass, actual: 6.51, limit: 12.124}
    - {title: Panel 5, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 0}, at: short_support,
       expect: pass, actual: 10.044, limit: 22.044}
    - {title: Panel 6, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 2}, at: short_mid,
       expect: pass, actual: 10.044, limit: 19.991}
    - {title: Panel 6, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 2}, at: long_mid,
       expect: pass, actual: 6.51, limit: 12.124}
    - {title: Panel 6, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 2}, at: long_support,
       expect: pass, actual: 8.37, limit: 14.148}
    - {title: Panel 7, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 0}, at: short_mid,
       expect: pass, actual: 10.230, limit: 19.991}
    - {title: Panel 7, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 0}, at: long_mid,
       expect: pass, actual: 7.9980, limit: 12.124}
    - {title: Panel 7, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 0}, at: short_support,
       expect: pass, actual: 13.671, limit: 22.044}
    - {title: Panel 8, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 1}, at: short_mid,
       expect: pass, actual: 11.532, limit: 19.991}
    - {title: Panel 8, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 1}, at: long_mid,
       expect: pass, actual: 7.9980, limit: 12.124}
    - {title: Panel 8, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 1}, at: long_support,
       expect: pass, actual: 10.602, limit: 14.148}
    - {title: Panel 9, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 0}, at: short_mid,
       expect: pass, actual: 14.043, limit: 19.991}
    - {title: Panel 9, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 0}, at: long_mid,
       expect: pass, actual: 10.416, limit: 12.124}
    - {title: Corners free, like: panel, member: {corners: free, continuous_long_edges: null,
       continuous_short_edges: null}, at: short_mid, expect: pass, actual: 16.461, limit: 19.991}
    - {title: Corners free, like: panel, member: {corners: free, continuous_long_edges: null,
       continuous_short_edges: null}, at: long_mid, expect: pass, actual: 10.602, limit: 12.124}
    - {title: A square panel, like: panel, member: {long_span: 4 m}, at: short_mid, expect: pass, actual: 6.51,
       limit: 19.991}
    - {title: A ratio of exactly 2 takes Table 26, like: panel, member: {long_span: 8 m}, at: short_mid, expect: pass,
       actual: 12.834, limit: 19.991}
    - {title: "Beyond it, an end span of Table 12", like: panel, member: {long_span: 8.1 m}, at: short_mid,
       expect: pass, actual: 16.7, limit: 19.991}
    - {title: Or an interior one, like: panel, member: {long_span: 8.1 m, continuous_long_edges: 2,
       continuous_short_edges: 1}, at: short_mid, expect: pass, actual: 13.125, limit: 19.991}
    - {title: Or a simple span, like: panel, member: {long_span: 8.1 m, corners: free, continuous_long_edges: null,
       continuous_short_edges: null}, at: short_mid, expect: fail, actual: 23.250, limit: 19.991}
    - {title: Its long bars carry no moment, like: panel, member: {long_span: 8.1 m}, at: long_mid, expect: none}
    - {title: Unless one is given, like: panel, member: {long_span: 8.1 m, actions: {at: long_mid, moment: 5 kN*m/m}},
       at: long_mid, expect: pass, actual: 5.00, limit: 12.124}
    - {title: Without self-weight, like: panel, member: {loads: {finishes: 5 kPa, live: 3 kPa, self_weight: false}},
       at: short_mid, expect: pass, actual: 9.0240, limit: 19.991}
    - {title: Narrow supports add d to the clear span, like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: 400 mm}, at: short_mid, expect: pass, actual: 8.6025, limit: 19.991}
    - {title: "Or their width, if less", like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: 100 mm}, at: short_mid, expect: pass, actual: 8.5560, limit: 19.991}
    - {title: Wide supports add d/2 to an end span, like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: 410 mm}, at: short_mid, expect: pass, actual: 8.4863, limit: 19.991}
    - {title: Nothing to an interior span, like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: 410 mm, continuous_long_edges: 1, continuous_short_edges: 2}, at: short_mid, expect: pass,
       actual: 7.2540, limit: 19.991}
    - {title: And d to a simple span, like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: 410 mm, continuous_long_edges: 1, continuous_short_edges: 0}, at: short_mid, expect: pass,
       actual: 10.091, limit: 19.991}
    - {title: A stated long span less than 22.2 gives, like: panel, member: {long_span: 4.8 m, clear_long_span: 4.8 m,
       support_width: 230 mm}, at: short_mid, expect: pass, actual: 8.6025, limit: 19.991}
    - {title: Without the supports' width, like: panel, member: {long_span: null, clear_long_span: 4.8 m,
       support_width: null}, at: short_mid, expect: pass, actual: 8.6025, limit: 19.991, says: clear span plus d}
    - {title: The edges are not described, like: panel, member: {continuous_long_edges: null}, expect: unchecked}

  slab.shear:
    - {title: Half the short span's load, like: panel, at: short_support, expect: pass, actual: 0.186, limit: 0.53497}
    - {title: Table 13 in a long panel, like: panel, member: {long_span: 8.1 m}, at: short_support, expect: pass,
       actual: 0.22320, limit: 0.53497}
    - {title: A long panel on simple supports, like: panel, member: {long_span: 8.1 m, corners: free,
       continuous_long_edges: null, continuous_short_edges: null}, at: short_support, expect: pass, actual: 0.186,
       limit: 0.51137}

  slab.corner-steel:
    - {title: Three quarters between two discontinuous edges, like: panel, expect: pass, actual: 251.33, limit: 123.90}
    - {title: Three eighths with both long edges continuous, like: panel, member: {continuous_long_edges: 2,
       continuous_short_edges: 1}, expect: pass, actual: 251.33, limit: 49.150}
    - {title: Or both short edges, like: panel, member: {continuous_long_edges: 1, continuous_short_edges: 2},
       expect: pass, actual: 251.33, limit: 54.522}
    - {title: Too light, like: panel, member: {continuous_long_edges: 0, continuous_short_edges: 0,
       corner_mesh: {bars: 6@200, length: 900 mm}}, expect: fail, actual: 141.37, limit: 202.58}
    - {title: On the limit, like: panel, member: {corner_mesh: {bars: 124.0 mm^2/m, length: 900 mm}}, expect: pass,
       boundary: true, actual: 124, limit: 123.90}
    - {title: Mild steel needs more, like: panel, member: {corner_mesh: {bars: R8@200, length: 900 mm}}, expect: pass,
       actual: 251.33, limit: 247.81}
    - {title: The long span has the greater moment, like: panel, member: {loads: null, actions: [{moment: 8 kN*m/m},
       {at: long_mid, moment: 10 kN*m/m}]}, expect: pass, actual: 251.33, limit: 154.18}
    - {title: An interior panel, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 2},
       expect: none}
    - {title: Corners free, like: panel, member: {corners: free, continuous_long_edges: null,
       continuous_short_edges: null}, expect: none}
    - {title: A long panel, like: panel, member: {long_span: 8.1 m}, expect: none}
    - {title: Continuous edges hold the corners, like: panel, member: {corners: null, corner_mesh: null,
       continuous_long_edges: 0, continuous_short_edges: 1}, expect: unchecked, says: corner_mesh}

  slab.corner-length:
    - {title: A fifth of the short span, like: panel, member: {corner_mesh: {bars: 8@200, length: 800 mm}},
       expect: pass, boundary: true, actual: 800, limit: 800}
    - {title: Too short, like: panel, member: {corner_mesh: {bars: 8@200, length: 750 mm}}, expect: fail, actual: 750,
       limit: 800}
    - {title: One continuous edge holds the corners, like: panel, member: {corners: null, continuous_long_edges: 1,
       continuous_short_edges: 0, corner_mesh: {bars: 8@200, length: 750 mm}}, expect: fail, actual: 750, limit: 800}
    - {title: Corners free, like: panel, member: {corners: free, continuous_long_edges: null,
       continuous_short_edges: null}, expect: none}

  slab.edge-strip:
    - {title: 0.12 %, like: panel, member: {edge_strip: 180 mm^2/m}, expect: pass, boundary: true, actual: 180,
       limit: 180}
    - {title: 0.15 % for bars marked R, like: panel, member: {edge_strip: R8@250}, expect: fail, actual: 201.06,
       limit: 225}
    - {title: Not declared, like: panel, expect: none}

  slab.edge-strip-spacing:
    - {title: 300 mm, like: panel, member: {edge_strip: 10@300}, expect: pass, boundary: true, actual: 300, limit: 300}
    - {title: 5d in a thin slab, like: panel, member: {depth: 80 mm, edge_strip: 8@280}, expect: fail, actual: 280,
       limit: 275}
    - {title: Not declared, like: panel, expect: none}

  slab.bottom-cutoff:
    - {title: 0.25 of the short span, like: panel, member: {curtailment: {span: short,
       bottom_from_continuous: 1000 mm}}, expect: pass, boundary: true, actual: 1000, limit: 1000}
    - {title: Not met along the long span, like: panel, member: {curtailment: {span: long,
       bottom_from_continuous: 1300 mm}}, expect: fail, actual: 1300, limit: 1250}
    - {title: Not declared, like: panel, expect: none}

  slab.bottom-cutoff-edge:
    - {title: 0.15 of the short span, like: panel, member: {curtailment: {span: short,
       bottom_from_discontinuous: 600 mm}}, expect: pass, boundary: true, actual: 600, limit: 600}
    - {title: Not met along the long span, like: panel, member: {curtailment: {span: long,
       bottom_from_discontinuous: 800 mm}}, expect: fail, actual: 800, limit: 750}
    - {title: Not declared, like: panel, expect: none}
    - {title: "0.1 with corners free, as advice", like: panel, member: {corners: free, continuous_long_edges: null,
       continuous_short_edges: null, curtailment: {span: short, bottom_from_discontinuous: 500 mm}}, expect: warn,
       actual: 500, limit: 400}

  slab.top-cutoff:
    - {title: 0.15 of the short span, like: panel, member: {curtailment: {span: short, top_all: 600 mm}}, expect: pass,
       boundary: true, actual: 600, limit: 600}
    - {title: Not met along the long span, like: panel, member: {curtailment: {span: long, top_all: 700 mm}},
       expect: fail, actual: 700, limit: 750}
    - {title: Not declared, like: panel, expect: none}
    - {title: Only the longer bars are described, like: panel, member: {curtailment: {span: short, top_half: 1200 mm}},
       expect: unchecked}

  slab.top-half-cutoff:
    - {title: 0.3 of the short span, like: panel, member: {curtailment: {span: short, top_half: 1200 mm}}, expect: pass,
       boundary: true, actual: 1200, limit: 1200}
    - {title: Not met along the long span, like: panel, member: {curtailment: {span: long, top_half: 1450 mm}},
       expect: fail, actual: 1450, limit: 1500}
    - {title: Not declared, like: panel, expect: none}
    - {title: All the bars stop together, like: panel, member: {curtailment: {span: short, top_all: 700 mm}},
       expect: fail, actual: 700, limit: 1200}

  slab.edge-top-length:
    - {title: 0.1 of the short span, like: panel, member: {curtailment: {span: short, edge_top_length: 400 mm}},
       expect: pass, boundary: true, actual: 400, limit: 400}
    - {title: Not met along the long span, like: panel, member: {curtailment: {span: long, edge_top_length: 450 mm}},
       expect: warn, actual: 450, limit: 500}
    - {title: Not declared, like: panel, expect: none}
    - {title: No edge is discontinuous, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1,
       curtailment: {span: short, edge_top_length: 100 mm}}, expect: none}

  slab.edge-top-steel:
    - {title: Half the mid-span steel, like: panel, member: {curtailment: {span: short, edge_top: 10@400}},
       expect: pass, boundary: true, actual: 196.35, limit: 196.35}
    - {title: Too little along the long span, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1,
       curtailment: {span: long, edge_top: 6@300}}, expect: warn, actual: 94.248, limit: 125.66}
    - {title: No edge is discontinuous, like: panel, member: {continuous_long_edges: 2, continuous_short_edges: 1,
       curtailment: {span: short, edge_top: 6@300}}, expect: none}
