# Examples for the strengths and stresses of materials, through the rules that use them.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, anchorage: 1500 mm}
  elastic: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, method: working_stress, anchorage: 1500 mm, actions: {moment: 20 kN*m, shear: 50 kN}}
  plain: {type: footing, plain: true, concrete: M15, steel: Fe250, laps: {bar: 10 mm, length: 600 mm,
    kind: flexural_tension}}

examples:
  bar.development:
    - {title: M20 with Fe250, like: beam, member: {concrete: M20, steel: Fe250}, expect: pass, limit: 906.2 mm}
    - {title: M25 with Fe415, like: beam, member: {concrete: M25, steel: Fe415}, expect: pass, limit: 805.9 mm}
    - {title: M30 with Fe500, like: beam, member: {concrete: M30, steel: Fe500}, expect: pass, limit: 906.2 mm}
    - {title: M35 with Fe550, like: beam, member: {concrete: M35, steel: Fe550}, expect: pass, limit: 879.6 mm}
    - {title: M40 with Fe600, like: beam, member: {concrete: M40, steel: Fe600}, expect: pass, limit: 858.6 mm}
    - {title: M45 with Fe250, like: beam, member: {concrete: M45, steel: Fe250}, expect: pass, limit: 572.4 mm}
    - {title: M50 with Fe415, like: beam, member: {concrete: M50, steel: Fe415}, expect: pass, limit: 593.8 mm}
    - {title: M55 with Fe500, like: beam, member: {concrete: M55, steel: Fe500}, expect: pass, limit: 715.5 mm}
    - {title: M60 with Fe550, like: beam, member: {concrete: M60, steel: Fe550}, expect: pass, limit: 787.0 mm}
    - {title: M65 with Fe600, like: beam, member: {concrete: M65, steel: Fe600}, expect: pass, limit: 858.6 mm}
    - {title: M70 with Fe250, like: beam, member: {concrete: M70, steel: Fe250}, expect: pass, limit: 572.4 mm}
    - {title: M75 with Fe415, like: beam, member: {concrete: M75, steel: Fe415}, expect: pass, limit: 593.8 mm}
    - {title: M80 with Fe500, like: beam, member: {concrete: M80, steel: Fe500}, expect: pass, limit: 715.5 mm}
    - {title: M85 with Fe550, like: beam, member: {concrete: M85, steel: Fe550}, expect: pass, limit: 787.0 mm}
    - {title: M90 with Fe600, like: beam, member: {concrete: M90, steel: Fe600}, expect: pass, limit: 858.6 mm}
    - {title: M95 with Fe250, like: beam, member: {concrete: M95, steel: Fe250}, expect: pass, limit: 572.4 mm}
    - {title: M100 with Fe415, like: beam, member: {concrete: M100, steel: Fe415}, expect: pass, limit: 593.8 mm}
    - {title: Working stress in M15 with Fe250, like: elastic, member: {concrete: M15, steel: Fe250},
       expect: pass, limit: 1167 mm}
    - {title: Working stress in M20 with Fe415, like: elastic, member: {concrete: M20, steel: Fe415},
       expect: pass, limit: 898.4 mm}
    - {title: Working stress in M25 with Fe500, like: elastic, member: {concrete: M25, steel: Fe500},
       expect: pass, limit: 954.9 mm}
    - {title: Working stress in M30 with Fe250, like: elastic, member: {concrete: M30, steel: Fe250},
       expect: pass, limit: 700.0 mm}
    - {title: Working stress in M35 with Fe415, like: elastic, member: {concrete: M35, steel: Fe415},
       expect: pass, limit: 653.4 mm}
    - {title: Working stress in M40 with Fe500, like: elastic, member: {concrete: M40, steel: Fe500},
       expect: pass, limit: 716.1 mm}
    - {title: Working stress in M45 with Fe250, like: elastic, member: {concrete: M45, steel: Fe250},
       expect: pass, limit: 538.5 mm}
    - {title: Working stress in M50 with Fe415, like: elastic, member: {concrete: M50, steel: Fe415},
       expect: pass, limit: 513.4 mm}
    - {title: Working stress in M55 with Fe500, like: elastic, member: {concrete: M55, steel: Fe500},
       expect: pass, limit: 572.9 mm}
    - {title: Working stress in M60 with Fe250, like: elastic, member: {concrete: M60, steel: Fe250},
       expect: pass, limit: 437.5 mm}
    - {title: No bond stress is given for reinforced M15, like: beam, member: {concrete: M15},
       expect: unchecked, says: M20 or better}
    - {title: A grade between two takes the lower, like: beam, member: {concrete: 28 MPa},
       expect: pass, limit: 971.0 mm}
    - {title: A caution above M60, like: beam, member: {concrete: M65},
       expect: pass, limit: 715.5 mm, says: Above 60 MPa}
    - {title: The caution began above M55, like: beam, member: {concrete: M60},
       expect: pass, limit: 715.5 mm, amendments: 3, says: Above 55 MPa}
    - {title: Table 21 ends at M60, like: elastic, member: {concrete: M65}, expect: unchecked, says: Table 21}
    - {title: It ended at M55 before Amendment 4, like: elastic, member: {concrete: M60},
       expect: unchecked, amendments: 3}
    - {title: Amendment 2 added M55, like: elastic, member: {concrete: M55},
       expect: pass, limit: 572.9 mm, amendments: 2}
    - {title: It ended at M50 before that, like: elastic, member: {concrete: M55}, expect: unchecked, amendments: 1}
    - {title: M50 in the first printing, like: elastic, member: {concrete: M50},
       expect: pass, limit: 613.8 mm, amendments: 0}
    - {title: Table 22 has no Fe550, like: elastic, member: {steel: Fe550}, expect: unchecked, says: Table 22}
    - {title: Table 22 has no Fe600, like: elastic, member: {steel: Fe600}, expect: unchecked, says: Table 22}
    - {title: Bars marked R are mild steel, like: beam, member: {bottom: 3-R20},
       expect: pass, limit: 776.8 mm, says: mild steel}
    - {title: Medium tensile bars are plain, like: beam, member: {steel: 350 MPa}, expect: pass, limit: 1088 mm}
    - {title: Stronger bars are deformed, like: beam, member: {steel: 360 MPa}, expect: pass, limit: 699.1 mm}
    - {title: A ductile grade has the same bond, like: beam, member: {steel: Fe500D}, expect: pass, limit: 971.0 mm}
    - {title: Epoxy coating, like: beam, member: {epoxy_coated: true},
       expect: pass, limit: 1214 mm, says: Epoxy, amendments: 4}
    - {title: Epoxy coating before Amendment 4, like: beam, member: {epoxy_coated: true},
       expect: pass, limit: 971.0 mm, amendments: 3}
    - {title: A bundle of 2, like: beam, member: {bundle: 2}, expect: pass, limit: 1068 mm}
    - {title: A bundle of 3, like: beam, member: {bundle: 3}, expect: pass, limit: 1165 mm}
    - {title: A bundle of 4, like: beam, member: {bundle: 4}, expect: pass, limit: 1291 mm}
    - {title: Thick mild steel in a bundle, like: elastic, member: {steel: Fe250, bottom: 3-25, bundle: 2},
       expect: pass, limit: 993.1 mm}
    - {title: A thick bar at limit state, like: beam, member: {bottom: 3-25}, expect: pass, limit: 1214 mm}

  bar.lap:
    - {title: Compression in Fe500, like: elastic, member: {concrete: M20, steel: Fe500, laps: {bar: 20 mm,
       length: 900 mm, kind: compression}}, expect: pass, limit: 593.8 mm}
    - {title: Compression in Fe415, like: elastic, member: {concrete: M20, steel: Fe415, laps: {bar: 20 mm,
       length: 900 mm, kind: compression}}, expect: pass, limit: 593.8 mm}
    - {title: Compression in 350 MPa, like: elastic, member: {concrete: M20, steel: 350 MPa, laps: {bar: 20 mm,
       length: 900 mm, kind: compression}}, expect: pass, limit: 650.0 mm}
    - {title: Compression in Fe250, like: elastic, member: {concrete: M20, steel: Fe250, laps: {bar: 20 mm,
       length: 900 mm, kind: compression}}, expect: pass, limit: 650.0 mm}
    - {title: Compression in 215 MPa, like: elastic, member: {concrete: M20, steel: 215 MPa, laps: {bar: 20 mm,
       length: 900 mm, kind: compression}}, expect: pass, limit: 585.0 mm}
    - {title: No compressive stress for Fe550, like: elastic,
       member: {steel: Fe550, laps: {bar: 20 mm, length: 900 mm, kind: compression}}, expect: unchecked}
    - {title: Compression at limit state, like: beam,
       member: {laps: {bar: 20 mm, length: 900 mm, kind: compression}}, expect: pass, limit: 776.8 mm}
    - {title: Nominal steel in plain M15, like: plain, expect: pass, limit: 543.8 mm, amendments: 4}
    - {title: Which had no bond stress before Amendment 4, like: plain, expect: unchecked, amendments: 3}
    - {title: Nor has plain M10, like: plain, member: {concrete: M10}, expect: unchecked}

  beam.steel-stress:
    - {title: 20 mm bars that yield at 500 MPa, like: elastic, member: {steel: 500 MPa, bottom: 3-20},
       expect: pass, limit: 275.0 MPa}
    - {title: 25 mm bars that yield at 415 MPa, like: elastic, member: {steel: 415 MPa, bottom: 3-25},
       expect: pass, limit: 230.0 MPa}
    - {title: 20 mm bars that yield at 400 MPa, like: elastic, member: {steel: 400 MPa, bottom: 3-20},
       expect: pass, limit: 190.0 MPa}
    - {title: 25 mm bars that yield at 350 MPa, like: elastic, member: {steel: 350 MPa, bottom: 3-25},
       expect: pass, limit: 175.0 MPa}
    - {title: 20 mm bars that yield at 250 MPa, like: elastic, member: {steel: 250 MPa, bottom: 3-20},
       expect: pass, limit: 140.0 MPa}
    - {title: 22 mm bars that yield at 250 MPa, like: elastic, member: {steel: 250 MPa, bottom: 3-22},
       expect: pass, limit: 130.0 MPa}
    - {title: 20 mm bars that yield at 215 MPa, like: elastic, member: {steel: 215 MPa, bottom: 3-20},
       expect: pass, limit: 126.0 MPa}
    - {title: 25 mm bars that yield at 215 MPa, like: elastic, member: {steel: 215 MPa, bottom: 3-25},
       expect: pass, limit: 117.0 MPa}

  beam.concrete-stress:
    - {title: M55, like: elastic, member: {concrete: M55}, expect: pass, limit: 18.00 MPa}
    - {title: M55 before Amendment 4, like: elastic, member: {concrete: M55},
       expect: pass, limit: 17.50 MPa, amendments: 3}

  beam.flexure:
    - {title: The modular ratio of B-1.3, like: elastic, expect: pass, limit: 74.82 kN*m}
    - {title: A stated modular ratio, like: elastic, member: {modular_ratio: 15}, expect: pass, limit: 83.34 kN*m}
    - {title: Service load and own weight, like: elastic, member: {support: simple, span: 5 m, actions: null,
       loads: {dead: 6 kN/m, live: 4 kN/m}}, expect: pass, actual: 42.97 kN*m}
    - {title: Factored load and own weight, like: beam, member: {support: simple, span: 5 m, actions: null,
       loads: {dead: 6 kN/m, live: 4 kN/m}}, expect: pass, actual: 64.45 kN*m, limit: 159.2 kN*m}
    - {title: Fe500 compression bars at 48 mm, like: beam, member: {steel: Fe500, cover: null,
       effective_depth: 300 mm, compression_depth: 48 mm, bottom: 6000 mm^2, top: 2000 mm^2,
       actions: {moment: 20 kN*m}}, expect: pass, limit: 282.3 kN*m}
    - {title: Fe500 compression bars at 120 mm, like: beam, member: {steel: Fe500, cover: null,
       effective_depth: 300 mm, compression_depth: 120 mm, bottom: 6000 mm^2, top: 2000 mm^2,
       actions: {moment: 20 kN*m}}, expect: pass, limit: 121.4 kN*m}
    - {title: Fe250 compression bars at 48 mm, like: beam, member: {steel: Fe250, cover: null,
       effective_depth: 300 mm, compression_depth: 48 mm, bottom: 6000 mm^2, top: 2000 mm^2,
       actions: {moment: 20 kN*m}}, expect: pass, limit: 204.1 kN*m}

  beam.neutral-axis:
    - {title: The limit for Fe550, like: beam, member: {steel: Fe550}, expect: pass, actual: 167.0 mm, limit: 200.5 mm}
    - {title: The limit for Fe600, like: beam, member: {steel: Fe600}, expect: pass, actual: 182.2 mm, limit: 195.1 mm}

  beam.shear:
    - {title: Stirrups that yield at 550 MPa, like: elastic, member: {link_steel: 550 MPa},
       expect: pass, limit: 117.0 kN}
    - {title: Stirrups that yield at 415 MPa, like: elastic, member: {link_steel: 415 MPa},
       expect: pass, limit: 117.0 kN}
    - {title: Stirrups that yield at 400 MPa, like: elastic, member: {link_steel: 400 MPa},
       expect: pass, limit: 104.9 kN}
    - {title: Stirrups that yield at 350 MPa, like: elastic, member: {link_steel: 350 MPa},
       expect: pass, limit: 100.3 kN}
    - {title: Stirrups that yield at 250 MPa, like: elastic, member: {link_steel: 250 MPa},
       expect: pass, limit: 89.74 kN}
    - {title: Stirrups that yield at 215 MPa, like: elastic, member: {link_steel: 215 MPa},
       expect: pass, limit: 85.50 kN}
    - {title: Fe500 stirrups count as Fe415, like: beam, member: {actions: {shear: 50 kN}},
       expect: pass, limit: 184.3 kN}
    - {title: Stirrups marked R are mild steel, like: beam,
       member: {stirrups: 2L-R8@150, actions: {shear: 50 kN}}, expect: pass, limit: 140.8 kN}

  beam.shear-stress:
    - {title: Table 24, like: elastic, expect: pass, limit: 1.900 MPa}
    - {title: Table 20 gains nothing above M40, like: beam, member: {concrete: M100, actions: {shear: 50 kN}},
       expect: pass, limit: 4.000 MPa}

  beam.min-bar-gap:
    - {title: Aggregate is 20 mm unless given, like: beam, expect: pass, limit: 25.00 mm}
