# Expected values are model-computed, apart from these rules.
specimens:
  beam: {type: beam, concrete: M20, steel: Fe415, width: 300 mm, depth: 500 mm, cover: 25 mm, support: simple,
    clear_span: 5 m, support_width: 300 mm, loads: {dead: 15 kN/m, live: 10 kN/m}, bottom: 4-20, stirrups: 2L-8@150}
  slab: {type: one_way_slab, concrete: M20, steel: Fe415, depth: 150 mm, cover: 20 mm, support: simple, span: 3.5 m,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 10@150}
  column: {type: column, concrete: M25, steel: Fe415, width: 450 mm, depth: 600 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: fixed_pinned, bars: 8-20, ties: 8@200}
  round: {type: column, concrete: M25, steel: Fe415, diameter: 450 mm, bars: 6-20}

examples:
  analysis.concrete:
    - {title: The same grade, like: beam, member: {analysis: {concrete: M20}}, expect: pass, actual: 20.00 MPa,
       limit: 20.00 MPa}
    - {title: Within a conversion of units, like: beam, member: {concrete: 20.2 MPa, analysis: {concrete: M20}},
       expect: pass, actual: 20.20 MPa, limit: 20.00 MPa, boundary: true}
    - {title: Just beyond it, like: beam, member: {concrete: 20.21 MPa, analysis: {concrete: M20}}, expect: fail}
    - {title: Analysed as stronger, like: beam, member: {analysis: {concrete: M25}}, expect: fail, actual: 20.00 MPa,
       limit: 25.00 MPa}
    - {title: Analysed as weaker, like: column, member: {analysis: {concrete: M20}}, expect: fail, actual: 25.00 MPa,
       limit: 20.00 MPa}
    - {title: No analysis, like: beam, expect: none}

  analysis.steel:
    - {title: The same strength, like: beam, member: {steel: Fe500D, analysis: {steel: Fe500}}, expect: pass,
       actual: 500.0 MPa, limit: 500.0 MPa}
    - {title: A 60 ksi steel, like: beam, member: {analysis: {steel: 412 MPa}}, expect: pass, actual: 415.0 MPa,
       limit: 412.0 MPa, boundary: true}
    - {title: Analysed as stronger, like: beam, member: {analysis: {steel: Fe500}}, expect: fail, actual: 415.0 MPa,
       limit: 500.0 MPa}
    - {title: No analysis, like: beam, expect: none}

  analysis.width:
    - {title: Nine inches drawn as 230 mm, like: beam, member: {width: 230 mm, analysis: {width: 9 in}}, expect: pass,
       actual: 230.0 mm, limit: 228.6 mm, boundary: true}
    - {title: Drawn narrower, like: beam, member: {analysis: {width: 350 mm}}, expect: fail, actual: 300.0 mm,
       limit: 350.0 mm}
    - {title: A column as analysed, like: column, member: {analysis: {width: 450 mm}}, expect: pass, actual: 450.0 mm,
       limit: 450.0 mm}
    - {title: A column turned round, like: column, member: {analysis: {width: 600 mm, depth: 450 mm}}, expect: fail,
       actual: 450.0 mm, limit: 600.0 mm}
    - {title: Drawn round, like: round, member: {analysis: {width: 450 mm}}, expect: fail, says: round column}
    - {title: No analysis, like: beam, expect: none}

  analysis.depth:
    - {title: On the tolerance, like: beam, member: {depth: 505 mm, analysis: {depth: 500 mm}}, expect: pass,
       actual: 505.0 mm, limit: 500.0 mm, boundary: true}
    - {title: A thinner slab, like: slab, member: {analysis: {depth: 175 mm}}, expect: fail, actual: 150.0 mm,
       limit: 175.0 mm}
    - {title: A column as analysed, like: column, member: {analysis: {depth: 600 mm}}, expect: pass, actual: 600.0 mm,
       limit: 600.0 mm}
    - {title: Drawn round, like: round, member: {analysis: {depth: 450 mm}}, expect: fail, says: round column}
    - {title: No analysis, like: beam, expect: none}

  analysis.diameter:
    - {title: Eighteen inches drawn as 460 mm, like: round, member: {diameter: 460 mm, analysis: {diameter: 18 in}},
       expect: pass, actual: 460.0 mm, limit: 457.2 mm, boundary: true}
    - {title: Drawn smaller, like: round, member: {analysis: {diameter: 500 mm}}, expect: fail, actual: 450.0 mm,
       limit: 500.0 mm}
    - {title: Drawn rectangular, like: column, member: {analysis: {diameter: 450 mm}}, expect: fail,
       says: rectangular column}
    - {title: No analysis, like: round, expect: none}

  analysis.required-steel:
    - {title: Enough bottom steel, like: beam, member: {required: {bottom: 1000 mm^2}}, expect: pass, actual: 1257 mm^2,
       limit: 1000 mm^2}
    - {title: "The bars' own area, rounded up", like: beam,
       member: {bottom: 1000 mm^2, required: {bottom: 1000.5 mm^2}}, expect: pass, boundary: true}
    - {title: Short by more than rounding, like: beam, member: {bottom: 1000 mm^2, required: {bottom: 1000.53 mm^2}},
       expect: fail}
    - {title: Too little top steel at one end, like: beam, member: {top: 2-12, required: {at: left, top: 400 mm^2}},
       expect: fail, actual: 226.2 mm^2, limit: 400.0 mm^2, says: top}
    - {title: Top steel is asked for and not given, like: beam, member: {required: {at: left, top: 400 mm^2}},
       expect: unchecked}
    - {title: None is asked for, like: beam, member: {required: {top: 0 mm^2}}, expect: none}
    - {title: Enough in a column, like: column, member: {required_steel: 2160 mm^2}, expect: pass, actual: 2513 mm^2,
       limit: 2160 mm^2}
    - {title: "A column's own area, rounded up", like: round, member: {required_steel: 1885 mm^2}, expect: pass,
       boundary: true}
    - {title: Too little in a column, like: column, member: {required_steel: 3000 mm^2}, expect: fail,
       actual: 2513 mm^2, limit: 3000 mm^2}
    - {title: No program's results, like: column, expect: none}

  analysis.required-stirrups:
    - {title: Enough, like: beam, member: {required: {at: left, stirrups: 400 mm^2/m}}, expect: pass,
       actual: 670.2 mm^2/m, limit: 400.0 mm^2/m}
    - {title: On the limit, like: beam, member: {required: {at: left, stirrups: 670 mm^2/m}}, expect: pass,
       actual: 670.2 mm^2/m, limit: 670.0 mm^2/m, boundary: true}
    - {title: Too few, like: beam, member: {required: {at: right, stirrups: 800 mm^2/m}}, expect: fail,
       actual: 670.2 mm^2/m, limit: 800.0 mm^2/m}
    - {title: At the end of a beam whose supports are not described, like: beam,
       member: {support: null, loads: null, required: {at: left, stirrups: 800 mm^2/m}}, expect: fail,
       actual: 670.2 mm^2/m, limit: 800.0 mm^2/m}
    - {title: None is asked for, like: beam, member: {required: {stirrups: 0 mm^2/m}}, expect: none}

  analysis.overstressed:
    - {title: A beam, like: beam, member: {required: {at: left, overstressed: true}}, expect: fail, actual: "1.000",
       limit: "0.0"}
    - {title: A beam whose supports are not described, like: beam,
       member: {support: null, loads: null, required: {at: left, overstressed: true}}, expect: fail}
    - {title: A column, like: column, member: {overstressed: true}, expect: fail, actual: "1.000", limit: "0.0"}
    - {title: A designed beam, like: beam, member: {required: {bottom: 1000 mm^2}}, expect: none}
    - {title: A designed column, like: column, expect: none}
