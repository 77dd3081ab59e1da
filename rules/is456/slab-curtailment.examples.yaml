# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, bottom: 10@150, top: 10@100,
    support: continuous, position: inner, clear_span: 3 m}

examples:
  slab.cutoff-shear:
    - {title: Light shear, like: slab, member: {curtailment: {continuing: 10@300, shear: 20 kN/m}}, expect: pass,
       actual: 20.0, limit: 35.924}
    - {title: Two thirds of the strength, like: slab, member: {curtailment: {continuing: 10@300, shear: 35.92 kN/m}},
       expect: pass, boundary: true}
    - {title: Twice the steel needed allows three quarters, like: slab, member: {curtailment: {continuing: 10@300,
       shear: 38 kN/m, moment: 6.96 kN*m/m}}, expect: pass, actual: 38.0, limit: 40.415}
    - {title: Not quite twice the steel, like: slab, member: {curtailment: {continuing: 10@300, shear: 38 kN/m,
       moment: 6.97 kN*m/m}}, expect: fail, actual: 38.0, limit: 35.924}
    - {title: Working stress, like: slab, member: {method: working_stress, curtailment: {continuing: 10@300,
       shear: 25 kN/m, moment: 4.28 kN*m/m}}, expect: pass, actual: 25.0, limit: 26.054}
    - {title: The moment might allow it, like: slab, member: {curtailment: {continuing: 10@300, shear: 38 kN/m}},
       expect: unchecked}
    - {title: No shear is declared, like: slab, member: {curtailment: {extension: 200 mm}}, expect: none}
    - {title: The shallower face counts, like: slab, member: {top: 16@200, curtailment: {continuing: 10@300,
       shear: 20 kN/m}}, expect: pass, actual: 20.0, limit: 35.443}
    - {title: A tapered cantilever is taken at its tip, like: slab, member: {support: cantilever, position: null,
       tip_depth: 100 mm, curtailment: {continuing: 10@300, shear: 20 kN/m}}, expect: pass, actual: 20.0, limit: 26.748}
    - {title: Thin mild steel bars work at 140 MPa, like: slab, member: {method: working_stress, steel: Fe250,
       curtailment: {continuing: 10@300, shear: 25 kN/m, moment: 2.18 kN*m/m}}, expect: pass, actual: 25.0,
       limit: 26.054}
    - {title: No higher limit for a bar over 36 mm, like: slab, member: {curtailment: {continuing: 10@300,
       shear: 38 kN/m, moment: 1 kN*m/m, bar: 38 mm}}, expect: fail, actual: 38.0, limit: 35.924}
  slab.cutoff-inflection:
    - {title: A sixteenth of the span governs, like: slab, member: {curtailment: {continuing: 10@200,
       past_inflection: 200 mm}}, expect: pass, actual: 200.0, limit: 187.5}
    - {title: The effective depth governs, like: slab, member: {clear_span: 1.8 m, curtailment: {continuing: 10@200,
       past_inflection: 125 mm}}, expect: pass, actual: 125.0, limit: 125.0, boundary: true}
    - {title: A taper is taken at its root, like: slab, member: {support: cantilever, position: null, clear_span: 1.5 m,
       tip_depth: 100 mm, actions: [{moment: -8 kN*m/m}, {at: mid, moment: -2 kN*m/m}],
       curtailment: {continuing: 8@200, past_inflection: 120 mm}}, expect: fail, limit: 125.0}
    - {title: Twelve diameters govern, like: slab, member: {curtailment: {continuing: 16@300, past_inflection: 190 mm}},
       expect: fail, actual: 190.0, limit: 192.0}
    - {title: Not declared, like: slab, member: {curtailment: {extension: 200 mm}}, expect: none}
  slab.cutoff-top-share:
    - {title: Half continue, like: slab, member: {curtailment: {continuing: 10@200, past_inflection: 200 mm}},
       expect: pass, actual: 392.7, limit: 261.8}
    - {title: A third, like: slab, member: {curtailment: {continuing: 10@300, past_inflection: 200 mm}}, expect: pass,
       boundary: true}
    - {title: A quarter, like: slab, member: {curtailment: {continuing: 10@400, past_inflection: 200 mm}}, expect: fail}
    - {title: Not declared, like: slab, member: {curtailment: {extension: 200 mm}}, expect: none}
