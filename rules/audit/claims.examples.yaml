# Expected values are model-computed, apart from these rules.
specimens:
  beam: {type: beam, concrete: M20, steel: Fe415, width: 300 mm, depth: 500 mm, cover: 25 mm, support: simple,
    clear_span: 5 m, support_width: 300 mm, loads: {dead: 15 kN/m, live: 10 kN/m}, bottom: 4-20, stirrups: 2L-8@150}
  cantilever: {type: beam, concrete: M20, steel: Fe415, width: 300 mm, depth: 500 mm, effective_depth: 450 mm,
    support: cantilever, top: 3-20, actions: {at: left, moment: -100 kNm, shear: -80 kN}}
  slab: {type: one_way_slab, concrete: M20, steel: Fe415, depth: 150 mm, cover: 20 mm, support: simple, span: 3.5 m,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 10@150}
  panel: {type: two_way_slab, concrete: M20, steel: Fe415, depth: 160 mm, cover: 15 mm, clear_short_span: 4 m,
    clear_long_span: 5 m, support_width: 230 mm, corners: held, continuous_long_edges: 0, continuous_short_edges: 0,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom_short: 10@240, bottom_long: 8@200}
  column: {type: column, concrete: M25, steel: Fe415, width: 450 mm, depth: 600 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: fixed_pinned, bars: 8-20, ties: 8@200}
  sloped: {type: footing, concrete: M20, steel: Fe415, cover: 50 mm, length: 3 m, width: 2.4 m, depth: 750 mm,
    edge_depth: 200 mm, top_length: 700 mm, top_width: 500 mm, column: {width: 300 mm, depth: 500 mm},
    service: {axial: 700 kN}, bars_long: 12@125, bars_short: 12@150}
  wall: {type: wall_footing, concrete: M20, steel: Fe415, cover: 50 mm, width: 2 m, depth: 350 mm,
    wall: {thickness: 300 mm, material: concrete}, service: {axial: 250 kN/m}, bars: 12@150}

examples:
  claim.span:
    - {title: Rounded, like: beam, member: {claimed: {span: 5300 mm}}, expect: pass, limit: 5300 mm}
    - {title: Just within the tolerance, like: beam, member: {claimed: {span: 5401 mm}}, expect: pass, limit: 5300 mm,
       boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {span: 5411 mm}}, expect: warn, limit: 5300 mm,
       says: on the safe side}
    - {title: Too low, like: beam, member: {claimed: {span: 4770 mm}}, expect: warn, limit: 5300 mm,
       says: on the unsafe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: The clear span is used, like: beam, member: {claimed: {span: 5000 mm}}, expect: warn, limit: 5300 mm,
       says: on the unsafe side}
    - {title: A panel's short span, like: panel, member: {claimed: {span: 4140 mm}}, expect: pass, limit: 4140 mm}
    - {title: A panel's long span, like: panel, member: {claimed: {at: long_mid, span: 5140 mm}}, expect: pass,
       limit: 5140 mm}
    - {title: A panel's clear long span, like: panel, member: {claimed: {at: long_mid, span: 5000 mm}}, expect: warn,
       limit: 5140 mm, says: on the unsafe side}

  claim.moment:
    - {title: Rounded, like: beam, member: {claimed: {moment: 151 kNm}}, expect: pass, limit: 151.4 kN*m}
    - {title: Just within the tolerance, like: beam, member: {claimed: {moment: 154.3 kNm}}, expect: pass,
       limit: 151.4 kN*m, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {moment: 154.6 kNm}}, expect: warn, limit: 151.4 kN*m,
       says: on the safe side}
    - {title: Too low, like: beam, member: {claimed: {moment: 136.3 kNm}}, expect: warn, limit: 151.4 kN*m,
       says: on the unsafe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: Own weight is left out, like: beam, member: {claimed: {moment: 131.7 kNm}}, expect: warn,
       limit: 151.4 kN*m, says: on the unsafe side}
    - {title: The load factor is applied twice, like: slab, member: {claimed: {moment: 26.7 kNm/m}}, expect: warn,
       limit: 17.80 kN*m/m, says: on the safe side}
    - {title: "Hogging, written with its sign", like: cantilever, member: {claimed: {moment: -100 kNm}}, expect: pass,
       limit: 100.0 kN*m}
    - {title: "Hogging, overstated", like: cantilever, member: {claimed: {moment: -110 kNm}}, expect: warn,
       limit: 100.0 kN*m, says: on the safe side}
    - {title: A footing's short direction, like: sloped, member: {claimed: {at: short, moment: 241 kNm}}, expect: pass,
       limit: 241.2 kN*m}
    - {title: Nothing to recompute it from, like: beam, member: {loads: null, claimed: {moment: 150 kNm}},
       expect: unchecked}
    - {title: A wall footing's is per metre, like: wall, member: {claimed: {moment: 68 kN*m/m}}, expect: pass,
       limit: 67.734 kN*m/m}

  claim.shear:
    - {title: Rounded, like: beam, member: {claimed: {shear: 88.1 kN}}, expect: pass, limit: 88.10 kN}
    - {title: Just within the tolerance, like: beam, member: {claimed: {shear: 89.78 kN}}, expect: pass,
       limit: 88.10 kN, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {shear: 89.95 kN}}, expect: warn, limit: 88.10 kN,
       says: on the safe side}
    - {title: Too low, like: beam, member: {claimed: {shear: 79.29 kN}}, expect: warn, limit: 88.10 kN,
       says: on the unsafe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: Taken at the support's centre, like: beam, member: {claimed: {at: left, shear: 114.3 kN}}, expect: warn,
       limit: 88.10 kN, says: on the safe side}
    - {title: Written with its sign, like: cantilever, member: {claimed: {shear: -80 kN}}, expect: pass,
       limit: 80.00 kN}
    - {title: The greatest of every place and case, like: beam, member: {loads: null, sections: {left: {bottom: 2-20}},
       actions: [{at: left, shear: 60 kN}, {at: right, shear: 90 kN}, {at: right, shear: 70 kN}],
       claimed: {shear: 90 kN}}, expect: pass, limit: 90.00 kN}
    - {title: At a named place, like: beam, member: {loads: null, sections: {left: {bottom: 2-20}},
       actions: [{at: left, shear: 60 kN}, {at: right, shear: 90 kN}, {at: right, shear: 70 kN}],
       claimed: {at: left, shear: 60 kN}}, expect: pass, limit: 60.00 kN}
    - {title: A footing, like: sloped, member: {claimed: {at: long, shear: 195 kN}}, expect: pass, limit: 194.6 kN}
    - {title: A wall footing's is per metre, like: wall, member: {claimed: {shear: 104 kN/m}}, expect: pass,
       limit: 104.25 kN/m}

  claim.required-steel:
    - {title: Rounded, like: beam, member: {claimed: {required_steel: 1110 mm^2}}, expect: pass, limit: 1105 mm^2}
    - {title: Just within the tolerance, like: beam, member: {claimed: {required_steel: 1126 mm^2}}, expect: pass,
       limit: 1105 mm^2, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {required_steel: 1129 mm^2}}, expect: warn, limit: 1105 mm^2,
       says: on the safe side}
    - {title: Too low, like: beam, member: {claimed: {required_steel: 994.9 mm^2}}, expect: warn, limit: 1105 mm^2,
       says: on the unsafe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: Designed with too deep a d, like: slab, member: {claimed: {required_steel: 392 mm^2/m}}, expect: warn,
       limit: 424.8 mm^2/m, says: on the unsafe side}
    - {title: A sloped footing taken as a full rectangle, like: sloped, member: {claimed: {required_steel: 1107 mm^2}},
       expect: warn, limit: 1160 mm^2, says: on the unsafe side}
    - {title: A sloped footing in working stress, like: sloped,
       member: {method: working_stress, claimed: {required_steel: 1252 mm^2}}, expect: pass, limit: 1252 mm^2}

  claim.capacity:
    - {title: Rounded, like: beam, member: {claimed: {capacity: 167 kNm}}, expect: pass, limit: 167.3 kN*m}
    - {title: Just within the tolerance, like: beam, member: {claimed: {capacity: 170.5 kNm}}, expect: pass,
       limit: 167.3 kN*m, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {capacity: 170.8 kNm}}, expect: warn, limit: 167.3 kN*m,
       says: on the unsafe side}
    - {title: Too low, like: beam, member: {claimed: {capacity: 150.6 kNm}}, expect: warn, limit: 167.3 kN*m,
       says: on the safe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: A column, like: column, member: {claimed: {capacity: 3370 kN}}, expect: pass, limit: 3374 kN}
    - {title: A tied column given the helix's 1.05, like: column, member: {claimed: {capacity: 3542 kN}}, expect: warn,
       limit: 3374 kN, says: on the unsafe side}

  claim.tau-c:
    - {title: Rounded, like: beam, member: {claimed: {tau_c: 0.6 MPa}}, expect: pass, limit: 0.6000 MPa}
    - {title: Just within the tolerance, like: beam, member: {claimed: {tau_c: 0.6114 MPa}}, expect: pass,
       limit: 0.6000 MPa, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {tau_c: 0.6126 MPa}}, expect: warn, limit: 0.6000 MPa,
       says: on the unsafe side}
    - {title: Too low, like: beam, member: {claimed: {tau_c: 0.54 MPa}}, expect: warn, limit: 0.6000 MPa,
       says: on the safe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: Read on the mid-span steel, like: beam,
       member: {bottom: 2-20, sections: {mid: {bottom: 4-20}}, claimed: {tau_c: 0.6 MPa}}, expect: warn,
       limit: 0.4600 MPa, says: on the unsafe side}
    - {title: Where the shear is greatest, like: beam, member: {loads: null, sections: {left: {bottom: 2-20}},
       actions: [{at: left, shear: 60 kN}, {at: right, shear: 90 kN}, {at: right, shear: 70 kN}],
       claimed: {tau_c: 0.6 MPa}}, expect: pass, limit: 0.6000 MPa}
    - {title: At a named place, like: beam, member: {loads: null, sections: {left: {bottom: 2-20}},
       actions: [{at: left, shear: 60 kN}, {at: right, shear: 90 kN}, {at: right, shear: 70 kN}],
       claimed: {at: left, tau_c: 0.46 MPa}}, expect: pass, limit: 0.4600 MPa}
    - {title: The weaker of two ends with equal shear, like: beam,
       member: {sections: {left: {bottom: 2-20}}, claimed: {tau_c: 0.46 MPa}}, expect: pass, limit: 0.4600 MPa}

  claim.modification-factor:
    - {title: Rounded, like: beam, member: {steel: Fe500, loads: null, cover: null, effective_depth: 450 mm,
       bottom: 1350 mm^2, claimed: {modification_factor: 0.85}}, expect: pass, limit: "0.8500"}
    - {title: Just within the tolerance, like: beam, member: {steel: Fe500, loads: null, cover: null,
       effective_depth: 450 mm, bottom: 1350 mm^2, claimed: {modification_factor: 0.8904}}, expect: pass,
       limit: "0.8500", boundary: true}
    - {title: Just too high, like: beam, member: {steel: Fe500, loads: null, cover: null, effective_depth: 450 mm,
       bottom: 1350 mm^2, claimed: {modification_factor: 0.8946}}, expect: warn, limit: "0.8500",
       says: on the unsafe side}
    - {title: Too low, like: beam, member: {steel: Fe500, loads: null, cover: null, effective_depth: 450 mm,
       bottom: 1350 mm^2, claimed: {modification_factor: 0.765}}, expect: warn, limit: "0.8500", says: on the safe side}
    - {title: Not claimed, like: beam,
       member: {steel: Fe500, loads: null, cover: null, effective_depth: 450 mm, bottom: 1350 mm^2}, expect: none}

  claim.development-length:
    - {title: Rounded, like: beam, member: {claimed: {development_length: 940 mm}}, expect: pass, limit: 940.2 mm}
    - {title: Just within the tolerance, like: beam, member: {claimed: {development_length: 958.1 mm}}, expect: pass,
       limit: 940.2 mm, boundary: true}
    - {title: Just too high, like: beam, member: {claimed: {development_length: 960 mm}}, expect: warn, limit: 940.2 mm,
       says: on the safe side}
    - {title: Too low, like: beam, member: {claimed: {development_length: 846.2 mm}}, expect: warn, limit: 940.2 mm,
       says: on the unsafe side}
    - {title: Not claimed, like: beam, expect: none}
    - {title: The bond of compression bars is used in tension, like: beam,
       member: {claimed: {development_length: 752 mm}}, expect: warn, limit: 940.2 mm, says: on the unsafe side}
    - {title: A column, like: column, member: {claimed: {development_length: 645 mm}}, expect: pass, limit: 644.7 mm}
    - {title: Too short in a column, like: column, member: {claimed: {development_length: 600 mm}}, expect: warn,
       limit: 644.7 mm, says: on the unsafe side}

  claim.effective-length-x:
    - {title: Rounded, like: column, member: {claimed: {effective_length_x: 2400 mm}}, expect: pass, limit: 2400 mm}
    - {title: Just within the tolerance, like: column, member: {claimed: {effective_length_x: 2446 mm}}, expect: pass,
       limit: 2400 mm, boundary: true}
    - {title: Just too high, like: column, member: {claimed: {effective_length_x: 2450 mm}}, expect: warn,
       limit: 2400 mm, says: on the safe side}
    - {title: Too low, like: column, member: {claimed: {effective_length_x: 2160 mm}}, expect: warn, limit: 2400 mm,
       says: on the unsafe side}
    - {title: Not claimed, like: column, expect: none}
    - {title: The theoretical 0.7 for the recommended 0.8, like: column,
       member: {claimed: {effective_length_x: 2100 mm}}, expect: warn, limit: 2400 mm, says: on the unsafe side}

  claim.effective-length-y:
    - {title: Rounded, like: column, member: {claimed: {effective_length_y: 2400 mm}}, expect: pass, limit: 2400 mm}
    - {title: Just within the tolerance, like: column, member: {claimed: {effective_length_y: 2446 mm}}, expect: pass,
       limit: 2400 mm, boundary: true}
    - {title: Just too high, like: column, member: {claimed: {effective_length_y: 2450 mm}}, expect: warn,
       limit: 2400 mm, says: on the safe side}
    - {title: Too low, like: column, member: {claimed: {effective_length_y: 2160 mm}}, expect: warn, limit: 2400 mm,
       says: on the unsafe side}
    - {title: Not claimed, like: column, expect: none}
    - {title: The theoretical 0.7 for the recommended 0.8, like: column,
       member: {claimed: {effective_length_y: 2100 mm}}, expect: warn, limit: 2400 mm, says: on the unsafe side}
