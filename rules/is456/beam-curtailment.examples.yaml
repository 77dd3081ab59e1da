# Examples for curtailment and redistribution.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, support: simple, span: 5 m}
  frame: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, top: 3-20, support: continuous, position: inner, clear_span: 5 m, lateral_system: false,
    actions: {at: left, moment: -100 kN*m}}
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, bottom: 10@150,
    support: continuous, span: 3 m, top: 10@150, actions: {at: support, moment: -15 kN*m/m}}

examples:
  beam.cutoff-extension:
    - {title: The effective depth governs, like: beam, member: {curtailment: {face: bottom, stopped: 1-20,
       continuing: 2-20, extension: 500 mm}}, expect: pass, actual: 500.0 mm, limit: 452.0 mm}
    - {title: On the limit, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       extension: 452 mm}}, expect: pass, boundary: true}
    - {title: Twelve diameters govern, like: beam, member: {depth: 300 mm, bottom: 3-25, curtailment: {face: bottom,
       stopped: 1-25, continuing: 2-25, extension: 280 mm}}, expect: fail, limit: 300.0 mm}
    - {title: Top bars take the deeper support, like: frame, member: {top: 3-16, sections: {right: {depth: 600 mm}},
       curtailment: {face: top, stopped: 1-16, continuing: 2-16, extension: 500 mm}}, expect: fail, limit: 554.0 mm}
    - {title: So do bars of an unnamed face, like: frame, member: {top: 3-16, sections: {right: {depth: 600 mm}},
       curtailment: {stopped: 1-20, continuing: 2-20, extension: 500 mm}}, expect: fail, limit: 554.0 mm}
    - {title: Bottom bars take mid-span, like: frame, member: {top: 3-16, sections: {right: {depth: 600 mm}},
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, extension: 500 mm}}, expect: pass, limit: 452.0 mm}
    - {title: No extension, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20}},
       expect: unchecked}
    - {title: Nothing stops, like: beam, expect: none}

  beam.cutoff-flexure:
    - {title: Ample, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       moment: 80 kN*m}}, expect: pass, actual: 80.00 kN*m, limit: 111.9 kN*m}
    - {title: On the limit, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       moment: 111.9 kN*m}}, expect: pass, limit: 111.9 kN*m, boundary: true}
    - {title: Too much hogging, like: frame, member: {curtailment: {face: top, stopped: 1-20, continuing: 2-20,
       moment: -120 kN*m}}, expect: fail, actual: 120.0 kN*m, limit: 111.9 kN*m}
    - {title: Over-reinforced bars are held to the limit, like: beam, member: {curtailment: {face: bottom,
       stopped: 1-20, continuing: 6-25, moment: 200 kN*m}}, expect: pass, limit: 204.7 kN*m}
    - {title: A flange helps bottom bars, like: beam, member: {flange: {shape: T, thickness: 100 mm, width: 900 mm},
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, moment: 115 kN*m}}, expect: pass, limit: 119.7 kN*m}
    - {title: The neutral axis just inside the flange, like: beam, member: {flange: {shape: T, thickness: 34 mm,
       width: 900 mm}, curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, moment: 100 kN*m}},
       expect: pass, limit: 119.7 kN*m}
    - {title: Just below it the web alone is taken, like: beam, member: {flange: {shape: T, thickness: 33 mm,
       width: 900 mm}, curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, moment: 100 kN*m}},
       expect: pass, limit: 111.9 kN*m}
    - {title: A flange does not help top bars, like: frame, member: {flange: {shape: T, thickness: 100 mm,
       width: 900 mm}, curtailment: {face: top, stopped: 1-20, continuing: 2-20, moment: 100 kN*m}},
       expect: pass, limit: 111.9 kN*m}
    - {title: Top bars take the shallower support, like: frame, member: {sections: {right: {depth: 400 mm}},
       curtailment: {face: top, stopped: 1-20, continuing: 2-20, moment: 100 kN*m}}, expect: fail, limit: 84.59 kN*m}
    - {title: So do bottom bars, like: beam, member: {sections: {right: {depth: 400 mm}}, curtailment: {face: bottom,
       stopped: 1-20, continuing: 2-20, moment: 100 kN*m}}, expect: fail, limit: 84.59 kN*m}
    - {title: And bars of an unnamed face, like: beam, member: {sections: {right: {depth: 400 mm}},
       curtailment: {stopped: 1-20, continuing: 2-20, moment: 100 kN*m}}, expect: fail, limit: 84.59 kN*m}
    - {title: A taper is met at its tip, like: beam, member: {support: cantilever, span: 2 m, top: 3-20,
       tip_depth: 300 mm, curtailment: {face: top, stopped: 1-20, continuing: 2-20, moment: 40 kN*m}},
       expect: pass, limit: 57.26 kN*m}
    - {title: Or else the depth there decides, like: beam, member: {support: cantilever, span: 2 m, top: 3-20,
       tip_depth: 300 mm, curtailment: {face: top, stopped: 1-20, continuing: 2-20, moment: 80 kN*m}},
       expect: unchecked}
    - {title: Working stress, like: beam, member: {method: working_stress, curtailment: {face: bottom, stopped: 1-20,
       continuing: 2-20, moment: 50 kN*m}}, expect: pass, limit: 64.46 kN*m}
    - {title: The concrete governs, like: beam, member: {method: working_stress, curtailment: {face: bottom,
       stopped: 1-20, continuing: 5-20, moment: 50 kN*m}}, expect: pass, limit: 88.96 kN*m}
    - {title: Thin mild steel, like: beam, member: {method: working_stress, steel: Fe250, curtailment: {face: bottom,
       stopped: 1-20, continuing: 2-20, moment: 30 kN*m}}, expect: pass, limit: 36.15 kN*m}
    - {title: Thick mild steel, like: beam, member: {method: working_stress, steel: Fe250, curtailment: {face: bottom,
       stopped: 1-20, continuing: 2-25, moment: 30 kN*m}}, expect: pass, limit: 51.40 kN*m}
    - {title: No moment, like: beam,
       member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, extension: 500 mm}}, expect: none}

  beam.cutoff-shear:
    - {title: Within two thirds of the strength, like: beam, member: {curtailment: {face: bottom, stopped: 1-20,
       continuing: 2-20, shear: 90 kN, moment: 100 kN*m}}, expect: pass, actual: 90.00 kN, limit: 115.5 kN}
    - {title: On the limit, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 115.4 kN, moment: 100 kN*m}}, expect: pass, boundary: true}
    - {title: Beyond it, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 125 kN, moment: 100 kN*m}}, expect: fail, limit: 115.5 kN}
    - {title: Closer stirrups there, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 125 kN, moment: 100 kN*m, stirrups: 8@100}}, expect: pass, limit: 151.9 kN}
    - {title: Plain stirrups there, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 90 kN, moment: 100 kN*m, stirrups: 4L-R8@150}}, expect: pass, limit: 130.4 kN}
    - {title: Plain stirrups in working stress, like: beam, member: {method: working_stress,
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, shear: 40 kN, moment: 100 kN*m,
       stirrups: 2L-R8@150}}, expect: pass, limit: 55.24 kN}
    - {title: The weakest steel of the beam is taken for them, like: beam,
       member: {sections: {mid: {stirrups: 2L-R8@150}}, curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 60 kN, moment: 100 kN*m, stirrups: 2L-8@150}}, expect: pass, limit: 86.50 kN}
    - {title: The lightest stirrups suffice, like: beam, member: {sections: {mid: {stirrups: 2L-8@300}},
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, shear: 60 kN, moment: 100 kN*m}},
       expect: pass, limit: 79.03 kN}
    - {title: Or else those at the point decide, like: beam, member: {sections: {mid: {stirrups: 2L-8@300}},
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, shear: 100 kN, moment: 100 kN*m}},
       expect: unchecked, says: curtailment.stirrups}
    - {title: Extra stirrups at d over 8 beta, like: beam, member: {curtailment: {face: bottom, stopped: 1-20,
       continuing: 2-20, shear: 150 kN, moment: 100 kN*m, extra_stirrups: 2L-8@160}},
       expect: pass, actual: 160.0 mm, limit: 169.5 mm}
    - {title: Too far apart, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 150 kN, moment: 100 kN*m, extra_stirrups: 2L-8@175}}, expect: fail}
    - {title: Their area governs, like: beam, member: {curtailment: {face: bottom, stopped: 1-10, continuing: 2-20,
       shear: 150 kN, moment: 100 kN*m, extra_stirrups: 6@200}}, expect: pass, limit: 235.6 mm}
    - {title: Plain extra stirrups, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 150 kN, moment: 100 kN*m, extra_stirrups: 2L-R6@100}}, expect: pass, limit: 117.8 mm}
    - {title: Twice the area needed allows three quarters, like: beam, member: {curtailment: {face: bottom,
       stopped: 1-20, continuing: 2-20, shear: 125 kN, moment: 58.8 kN*m}}, expect: pass, limit: 129.9 kN}
    - {title: Just under twice, like: beam, member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20,
       shear: 125 kN, moment: 58.9 kN*m}}, expect: fail}
    - {title: Half of heavy bars is held to the limit, like: beam, member: {curtailment: {face: bottom, stopped: 1-20,
       continuing: 8-25, shear: 163 kN, moment: 204.8 kN*m}}, expect: fail}
    - {title: Working stress where the steel governs, like: beam, member: {method: working_stress,
       curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, shear: 77 kN, moment: 36.4 kN*m}},
       expect: pass, limit: 82.59 kN}
    - {title: Just under twice, like: beam, member: {method: working_stress, curtailment: {face: bottom,
       stopped: 1-20, continuing: 2-20, shear: 77 kN, moment: 36.5 kN*m}}, expect: fail}
    - {title: Working stress where the concrete governs, like: beam, member: {method: working_stress,
       curtailment: {face: bottom, stopped: 1-20, continuing: 8-20, shear: 96 kN, moment: 82.6 kN*m}},
       expect: pass, limit: 102.9 kN}
    - {title: Just under twice, like: beam, member: {method: working_stress, curtailment: {face: bottom,
       stopped: 1-20, continuing: 8-20, shear: 96 kN, moment: 82.7 kN*m}}, expect: fail}
    - {title: 36 mm bars may stop so, like: beam, member: {curtailment: {face: bottom, stopped: 1-36,
       continuing: 2-20, shear: 125 kN, moment: 40 kN*m}}, expect: pass, limit: 129.9 kN}
    - {title: Larger ones may not, like: beam, member: {curtailment: {face: bottom, stopped: 1-38, continuing: 2-20,
       shear: 125 kN, moment: 40 kN*m}}, expect: fail}
    - {title: No shear, like: beam,
       member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, moment: 50 kN*m}}, expect: unchecked}
    - {title: A compression zone, like: beam,
       member: {curtailment: {face: bottom, stopped: 1-20, continuing: 2-20, tension_zone: false}}, expect: none}

  beam.cutoff-inflection:
    - {title: The effective depth governs, like: frame, member: {curtailment: {face: top, stopped: 1-20,
       continuing: 2-20, past_inflection: 500 mm}}, expect: pass, actual: 500.0 mm, limit: 452.0 mm}
    - {title: On the limit, like: frame, member: {curtailment: {face: top, stopped: 1-20, continuing: 2-20,
       past_inflection: 452 mm}}, expect: pass, boundary: true}
    - {title: A sixteenth of the span governs, like: frame, member: {clear_span: 8 m, curtailment: {face: top,
       stopped: 1-20, continuing: 2-20, past_inflection: 480 mm}}, expect: fail, limit: 500.0 mm}
    - {title: Twelve diameters govern, like: frame, member: {depth: 300 mm, top: 3-28, curtailment: {face: top,
       stopped: 1-28, continuing: 2-28, past_inflection: 320 mm}}, expect: fail, limit: 336.0 mm}
    - {title: Not declared, like: frame,
       member: {curtailment: {face: top, stopped: 1-20, continuing: 2-20, extension: 500 mm}}, expect: none}

  beam.cutoff-top-share:
    - {title: Two of three continue, like: frame, member: {curtailment: {face: top, stopped: 1-20, continuing: 2-20,
       past_inflection: 500 mm}}, expect: pass, actual: 628.3 mm^2, limit: 314.2 mm^2}
    - {title: Two of six, like: frame, member: {top: 6-16, curtailment: {face: top, stopped: 4-16, continuing: 2-16,
       past_inflection: 500 mm}}, expect: pass, boundary: true}
    - {title: Too few, like: frame, member: {top: 3-20+2-12, curtailment: {face: top, stopped: 3-20, continuing: 2-12,
       past_inflection: 500 mm}}, expect: fail, limit: 389.6 mm^2}
    - {title: Bars that stopped earlier count, like: frame, member: {top: 4-20+2-12, sections: {right: {top: 6-20}},
       curtailment: {face: top, stopped: 1-20, continuing: 2-12, past_inflection: 500 mm}},
       expect: fail, limit: 494.3 mm^2}
    - {title: Not declared, like: frame,
       member: {curtailment: {face: top, stopped: 1-20, continuing: 2-20, extension: 500 mm}}, expect: none}

  beam.redistribution:
    - {title: Modest, like: frame, member: {redistribution: 15 %}, expect: pass, actual: 15.00 %, limit: 30.00 %}
    - {title: On the limit, like: frame, member: {redistribution: 30 %}, expect: pass, limit: 30.00 %, boundary: true}
    - {title: Too much, like: frame, member: {redistribution: 31 %}, expect: fail, limit: 30.00 %}
    - {title: Working stress, like: frame, member: {method: working_stress, redistribution: 20 %},
       expect: fail, limit: 15.00 %}
    - {title: A frame that steadies five storeys, like: frame,
       member: {redistribution: 15 %, lateral_system: true, building_storeys: 5}, expect: fail, limit: 10.00 %}
    - {title: Four storeys, like: frame,
       member: {redistribution: 15 %, lateral_system: true, building_storeys: 4}, expect: pass, limit: 30.00 %}
    - {title: The building decides, like: frame, member: {redistribution: 15 %, lateral_system: null},
       expect: unchecked, says: building_storeys}
    - {title: Not from the coefficients, like: frame, member: {redistribution: 10 %, actions: null,
       loads: {dead: 9 kN/m, live: 6 kN/m}}, expect: fail, limit: 0 %, says: Table 12}
    - {title: Not in a simple span, like: beam, member: {redistribution: 10 %, actions: {moment: 90 kN*m}},
       expect: fail, limit: 0 %, says: equilibrium}
    - {title: Unless its full moment comes from the loads, like: beam,
       member: {redistribution: 10 %, loads: {dead: 9 kN/m, live: 6 kN/m}}, expect: none}
    - {title: The elastic moments show more than is declared, like: frame, member: {redistribution: 10 %,
       actions: [{at: left, moment: -100 kN*m, elastic_moment: -160 kN*m}, {at: left, moment: -50 kN*m,
       elastic_moment: -55 kN*m}]}, expect: fail, actual: 37.50 %, limit: 30.00 %}
    - {title: The share is of the greatest moment, like: frame, member: {redistribution: 10 %, actions: [{at: left,
       moment: -100 kN*m, elastic_moment: -160 kN*m}, {moment: 240 kN*m}]},
       expect: pass, actual: 25.00 %, limit: 30.00 %}
    - {title: Not declared, like: frame, expect: none}

  slab.redistribution:
    - {title: A slab does not steady the building, like: slab, member: {redistribution: 20 %},
       expect: pass, actual: 20.00 %, limit: 30.00 %}
    - {title: On the limit, like: slab, member: {redistribution: 30 %}, expect: pass, boundary: true}
    - {title: Too much, like: slab, member: {redistribution: 35 %}, expect: fail, limit: 30.00 %}
    - {title: Not declared, like: slab, expect: none}

  beam.redistribution-depth:
    - {title: A shallow neutral axis, like: frame, member: {bottom: null, redistribution: 15 %},
       expect: pass, actual: "0.4859", at: left}
    - {title: On the limit, like: frame, member: {bottom: null, redistribution: 26.4 %},
       expect: pass, boundary: true, at: left}
    - {title: Too deep, like: frame, member: {bottom: null, redistribution: 30 %},
       expect: fail, actual: "0.6359", at: left}
    - {title: A reduced sagging moment, like: frame, member: {top: null, redistribution: 30 %, actions: {at: mid,
       moment: 70 kN*m, elastic_moment: 100 kN*m}}, expect: fail, actual: "0.6359", at: mid}
    - {title: One that is not reduced, like: frame, member: {redistribution: 30 %}, expect: none, at: mid}
    - {title: No reduction, like: frame, member: {redistribution: 0 %}, expect: none}
    - {title: Working stress, like: frame, member: {method: working_stress, redistribution: 10 %}, expect: none}

  slab.redistribution-depth:
    - {title: A shallow neutral axis, like: slab, member: {redistribution: 20 %}, expect: pass, actual: "0.4025"}
    - {title: On the limit, like: slab, member: {top: 12@100, redistribution: 15.9 %}, expect: pass, boundary: true}
    - {title: Too deep, like: slab, member: {top: 12@100, redistribution: 20 %}, expect: fail, actual: "0.6408"}
    - {title: No reduction, like: slab, member: {redistribution: 0 %}, expect: none}

  beam.redistribution-capacity:
    - {title: Ample, like: frame, member: {bottom: null, redistribution: 30 %, actions: {at: left, moment: -150 kN*m,
       elastic_moment: -200 kN*m}}, expect: pass, actual: 140.0 kN*m, limit: 159.2 kN*m}
    - {title: On the limit, like: frame, member: {bottom: null, redistribution: 30 %, actions: {at: left,
       moment: -150 kN*m, elastic_moment: -227.3 kN*m}}, expect: pass, limit: 159.2 kN*m, boundary: true}
    - {title: Under 70 per cent, like: frame, member: {bottom: null, redistribution: 30 %, actions: {at: left,
       moment: -150 kN*m, elastic_moment: -250 kN*m}}, expect: fail, actual: 175.0 kN*m, limit: 159.2 kN*m}
    - {title: No elastic moment, like: frame, member: {redistribution: 10 %}, expect: none}
    - {title: An elastic moment of the other sign bends the other face, like: frame, member: {redistribution: 30 %,
       top: null, bottom: 2-20, actions: {at: left, moment: -20 kN*m, elastic_moment: 170 kN*m}}, expect: fail,
       actual: 119.0, limit: 111.92}
    - {title: So does one whose moment was reduced to nothing, like: frame, member: {redistribution: 30 %, top: 2-20,
       bottom: null, actions: {at: mid, moment: 0 kN*m, elastic_moment: -100 kN*m}}, expect: pass, actual: 70.0,
       limit: 111.92}

  beam.bundle-cutoff:
    - {title: Well apart, like: beam, member: {curtailment: {stopped: 1-20, continuing: 2-20, bundle_stagger: 900 mm}},
       expect: pass, actual: 900.0, limit: 800.0}
    - {title: Forty diameters, like: beam, member: {curtailment: {stopped: 1-20, continuing: 2-20,
       bundle_stagger: 800 mm}}, expect: pass, boundary: true}
    - {title: Too close, like: beam, member: {curtailment: {stopped: 1-20, continuing: 2-20, bundle_stagger: 500 mm}},
       expect: fail, actual: 500.0, limit: 800.0}
    - {title: Not declared, like: beam, member: {curtailment: {stopped: 1-20, continuing: 2-20}}, expect: none}

  beam.inflection-anchorage:
    - {title: The length beyond counts up to d, like: frame, member: {top: null, inflection: {shear: 150 kN,
       extension: 900 mm}}, expect: pass, actual: 970.98, limit: 1513.1}
    - {title: On the limit, like: frame, member: {top: null, inflection: {shear: 206.4 kN, extension: 200 mm}},
       expect: pass, boundary: true}
    - {title: Or up to twelve diameters, like: frame, member: {depth: 280 mm, bottom: 2-20, top: null,
       inflection: {shear: -100 kN, extension: 900 mm}}, expect: fail, actual: 970.98, limit: 757.89}
    - {title: Fewer bars reach one end, like: frame, member: {sections: {right: {bottom: 2-20}}, top: null,
       inflection: {shear: 200 kN, extension: 200 mm}}, expect: fail, actual: 970.98, limit: 759.6}
    - {title: Fewer bars pass a cut-off, like: frame, member: {curtailment: {stopped: 1-20, continuing: 2-20,
       face: bottom}, top: null, inflection: {shear: 200 kN, extension: 200 mm}}, expect: fail, actual: 970.98,
       limit: 759.6}
    - {title: The length beyond might suffice, like: frame, member: {top: null, inflection: {shear: 200 kN}},
       expect: unchecked, says: inflection.extension}
    - {title: A simple span has no such point, like: beam, member: {top: null, inflection: {shear: 200 kN,
       extension: 200 mm}}, expect: none}
    - {title: Not declared, like: frame, expect: none}
    - {title: The weakest of two cut-offs counts, like: frame, member: {top: null, bottom: 4-20,
       inflection: {shear: 200 kN, extension: 200 mm}, curtailment: [{face: bottom, continuing: 3-20}, {face: bottom,
       continuing: 2-20}]}, expect: fail, limit: 759.6}
