# Examples for development and anchorage at supports.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, support: simple, span: 5 m}
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, bottom: 10@150,
    support: simple, span: 3 m}
  panel: {type: two_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, short_span: 4 m,
    long_span: 5 m, corners: free, bottom_short: 10@150, bottom_long: 12@200}
  stair: {type: stair, concrete: M25, steel: Fe500, depth: 180 mm, cover: 20 mm, span: 4 m, bottom: 12@125}

examples:
  bar.development:
    - {title: Ample, like: beam, member: {anchorage: 1200 mm}, expect: pass, actual: 1200 mm, limit: 971.0 mm}
    - {title: On the limit, like: beam, member: {anchorage: 971 mm}, expect: pass, limit: 971.0 mm, boundary: true}
    - {title: Short, like: beam, member: {anchorage: 950 mm}, expect: fail, limit: 971.0 mm}
    - {title: The largest bar decides, like: beam, member: {anchorage: 1000 mm, bottom: 2-25+1-12},
       expect: fail, limit: 1214 mm}
    - {title: Top bars of a continuous beam count, like: beam,
       member: {anchorage: 1000 mm, support: continuous, top: 2-25}, expect: fail, limit: 1214 mm}
    - {title: Hanger bars do not, like: beam, member: {anchorage: 1000 mm, top: 2-25}, expect: pass, limit: 971.0 mm}
    - {title: A cantilever always needs it, like: beam, member: {support: cantilever, top: 3-16},
       expect: unchecked, limit: 776.8 mm, says: anchorage}
    - {title: The finding names what is missing, like: beam, member: {anchorage: 1000 mm, concrete: null},
       expect: unchecked, says: concrete}
    - {title: Not declared, like: beam, expect: none}

  beam.support-anchorage:
    - {title: Met with no anchorage past the centre, like: beam, member: {actions: {at: left, shear: 150 kN}},
       expect: pass, actual: 971.0 mm, limit: 1379 mm, at: left}
    - {title: On the limit, like: beam, member: {actions: {at: left, shear: 300 kN}, end_anchorage: 281.3 mm},
       expect: pass, boundary: true, at: left}
    - {title: Short, like: beam, member: {actions: {at: left, shear: 300 kN}, end_anchorage: 100 mm},
       expect: fail, actual: 971.0 mm, limit: 789.7 mm, at: left}
    - {title: Unconfined ends lose the 1.3, like: beam, member: {actions: {at: left, shear: 200 kN},
       end_anchorage: 100 mm, confined_ends: false}, expect: fail, limit: 895.8 mm, at: left}
    - {title: The anchorage decides, like: beam, member: {actions: {at: left, shear: 300 kN}},
       expect: unchecked, says: end_anchorage, at: left}
    - {title: Shear from the loads, like: beam, member: {loads: {dead: 20 kN/m, live: 10 kN/m}},
       expect: pass, limit: 1635 mm, at: left}
    - {title: A larger shear in the actions governs, like: beam, member: {loads: {dead: 20 kN/m, live: 10 kN/m},
       actions: {at: left, shear: 150 kN}}, expect: pass, limit: 1379 mm, at: left}
    - {title: Working stress, like: beam, member: {method: working_stress, actions: {at: left, shear: 80 kN}},
       expect: pass, actual: 954.9 mm, limit: 1216 mm, at: left}
    - {title: No shear to anchor, like: beam, member: {actions: {at: left, shear: 0 kN}}, expect: pass, at: left}
    - {title: Shear not given, like: beam, expect: unchecked}
    - {title: An interior span has no simple end, like: beam, member: {support: continuous, position: inner},
       expect: none}

  slab.support-anchorage:
    - {title: From the loads, like: slab, member: {loads: {finishes: 1 kPa, live: 3 kPa}},
       expect: pass, actual: 485.5 mm, limit: 1942 mm}
    - {title: On the limit, like: slab,
       member: {actions: {at: support, shear: 100 kN/m}, end_anchorage: 146.9 mm}, expect: pass, boundary: true}
    - {title: Short, like: slab, member: {actions: {at: support, shear: 100 kN/m}, end_anchorage: 50 mm},
       expect: fail, limit: 388.6 mm}
    - {title: Only the bars that reach the support count, like: slab,
       member: {actions: {at: support, shear: 30 kN/m}, bottom_at_support: 10@300}, expect: pass, limit: 590.6 mm}
    - {title: Shear not given, like: slab, expect: unchecked}
    - {title: A cantilever, like: slab, member: {support: cantilever}, expect: none}

  bar.support-embedment:
    - {title: Ample, like: beam, member: {support_embedment: 400 mm}, expect: pass, actual: 400.0 mm, limit: 323.7 mm}
    - {title: On the limit, like: beam, member: {support_embedment: 323.7 mm}, expect: pass, boundary: true}
    - {title: Short, like: beam, member: {support_embedment: 300 mm}, expect: fail, limit: 323.7 mm}
    - {title: Larger bars at one support, like: beam,
       member: {support_embedment: 350 mm, sections: {right: {bottom: 2-25}}}, expect: fail, limit: 404.6 mm}
    - {title: Larger bars that stop short do not count, like: beam,
       member: {support_embedment: 350 mm, sections: {mid: {bottom: 3-25}}}, expect: pass, limit: 323.7 mm}
    - {title: Thick mild steel, like: beam, member: {support_embedment: 350 mm, method: working_stress, steel: Fe250,
       bottom: 3-25}, expect: pass, limit: 300.9 mm}
    - {title: A slab, like: slab, member: {support_embedment: 150 mm}, expect: fail, limit: 161.8 mm}
    - {title: Its bars at the support, like: slab,
       member: {support_embedment: 150 mm, bottom_at_support: 8@200}, expect: pass, limit: 129.5 mm}
    - {title: A slab in mild steel, like: slab,
       member: {support_embedment: 150 mm, method: working_stress, steel: Fe250}, expect: pass, limit: 129.6 mm}
    - {title: The larger mesh of a panel, like: panel, member: {support_embedment: 180 mm},
       expect: fail, limit: 194.2 mm}
    - {title: A stair in mild steel, like: stair,
       member: {support_embedment: 200 mm, method: working_stress, steel: Fe250}, expect: pass, limit: 155.6 mm}
    - {title: Only an area, like: beam, member: {support_embedment: 400 mm, bottom: 900 mm^2}, expect: unchecked}
    - {title: A cantilever, like: beam, member: {support_embedment: 400 mm, support: cantilever}, expect: none}
    - {title: Not declared, like: beam, expect: none}

  beam.support-steel:
    - {title: Half continues, like: beam, member: {bottom: 2-20, sections: {mid: {bottom: 4-20}}},
       expect: pass, actual: 628.3 mm^2, limit: 418.9 mm^2}
    - {title: A third continues, like: beam, member: {bottom: 2-16, sections: {mid: {bottom: 6-16}}},
       expect: pass, boundary: true}
    - {title: Too little, like: beam, member: {bottom: 2-12, sections: {mid: {bottom: 4-20}}},
       expect: fail, actual: 226.2 mm^2, limit: 418.9 mm^2}
    - {title: A continuous beam needs a quarter, like: beam, member: {support: continuous, bottom: 2-12,
       sections: {mid: {bottom: 4-20}}}, expect: fail, actual: 226.2 mm^2, limit: 314.2 mm^2}
    - {title: One end is short, like: beam, member: {sections: {right: {bottom: 2-12}}},
       expect: fail, actual: 226.2 mm^2, limit: 314.2 mm^2, at: right}
    - {title: The other is not, like: beam, member: {sections: {right: {bottom: 2-12}}},
       expect: pass, actual: 942.5 mm^2, limit: 314.2 mm^2, at: left}
    - {title: The support decides, like: beam, member: {support: null, sections: {left: {bottom: 2-13}}},
       expect: unchecked}
    - {title: Nothing stops, like: beam, expect: none}

  slab.support-steel:
    - {title: Half continues, like: slab, member: {bottom_at_support: 10@300},
       expect: pass, actual: 261.8 mm^2/m, limit: 174.5 mm^2/m}
    - {title: A third continues, like: slab, member: {bottom_at_support: 10@450}, expect: pass, boundary: true}
    - {title: Too little, like: slab, member: {bottom_at_support: 8@300}, expect: fail, limit: 174.5 mm^2/m}
    - {title: A continuous slab needs a quarter, like: slab,
       member: {bottom_at_support: 8@300, support: continuous}, expect: pass, limit: 130.9 mm^2/m}
    - {title: Nothing stops, like: slab, expect: none}

  slab.cutoff-extension:
    - {title: The effective depth governs, like: slab, member: {curtailment: {bar: 10 mm, extension: 150 mm}},
       expect: pass, actual: 150.0 mm, limit: 125.0 mm}
    - {title: On the limit, like: slab, member: {curtailment: {extension: 125 mm}}, expect: pass, boundary: true}
    - {title: Twelve diameters govern, like: slab,
       member: {bottom: 12@150, curtailment: {bar: 12 mm, extension: 130 mm}}, expect: fail, limit: 144.0 mm}
    - {title: Which bar stops decides, like: slab, member: {bottom: 12@150, curtailment: {extension: 130 mm}},
       expect: unchecked}
    - {title: Nothing stops, like: slab, expect: none}

  beam.bottom-anchorage:
    - {title: Fully developed, like: beam, member: {bottom_anchorage: 1100 mm}, expect: pass, actual: 1100.0,
       limit: 970.98}
    - {title: On the limit, like: beam, member: {bottom_anchorage: 971 mm}, expect: pass, boundary: true}
    - {title: A larger bar at one end, like: beam, member: {bottom_anchorage: 1100 mm,
       sections: {right: {bottom: 2-25}}}, expect: fail, actual: 1100.0, limit: 1213.7}
    - {title: Mild steel of 20 mm in working stress, like: beam, member: {method: working_stress, steel: Fe250,
       bottom_anchorage: 800 mm}, expect: pass, actual: 800.0, limit: 777.78}
    - {title: Thicker mild steel works at 130 MPa, like: beam, member: {method: working_stress, steel: Fe250,
       bottom: 2-25, bottom_anchorage: 900 mm}, expect: fail, actual: 900.0, limit: 902.78}
    - {title: Outside the lateral system, like: beam, member: {bottom_anchorage: 300 mm, lateral_system: false},
       expect: none}
    - {title: Not declared, like: beam, expect: none}
