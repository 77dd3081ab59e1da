# The expected values are model-computed from the standard's formulas, by a calculation separate from rccheck.
specimens:
  frame: {type: column, concrete: M25, steel: Fe500D, seismic_zone: IV, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, bars: 8-20, bars_along_width: 3, bars_along_depth: 3, ties: 8@150, end_ties: 10@75,
    legs_along_width: 3, legs_along_depth: 3, actions: {axial: 1200 kN, seismic: true}}
  hoop: {type: column, concrete: M25, steel: Fe500D, seismic_zone: IV, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, bars: 8-20, bars_along_width: 3, bars_along_depth: 3, ties: 8@150, end_ties: 10@75,
    actions: {axial: 1200 kN, seismic: true}}
  round: {type: column, concrete: M25, steel: Fe500D, seismic_zone: IV, cover: 40 mm, unsupported_length: 3 m,
    bars: 8-20, ties: 8@150, end_ties: 10@75, actions: {axial: 1200 kN, seismic: true}, diameter: 450 mm}

examples:
  ductile.column-axial:
    - {title: Only earthquake combinations count, like: frame, member: {actions: [{axial: 1200 kN,
       seismic: true}, {axial: 2400 kN, seismic: false}]}, expect: pass, actual: 6.0000 MPa, limit: 10.000 MPa}
    - {title: The names tell which combination has earthquake, like: frame, member: {actions: [{axial: 2100 kN,
       case: 1.2(DL+LL+EQX)}, {axial: 2400 kN, case: 1.5(DL+LL)}]}, expect: fail, actual: 10.500 MPa}
    - {title: 0.4 fck, like: frame, member: {actions: {axial: 2000 kN, seismic: true}}, expect: pass, boundary: true,
       actual: 10.000 MPa, limit: 10.000 MPa}
    - {title: A working load is factored, like: frame, member: {method: working_stress, actions: {axial: 1400 kN,
       seismic: true}}, expect: fail, actual: 10.500 MPa, limit: 10.000 MPa}
    - {title: The combination may include earthquake, like: frame, member: {actions: {axial: 2400 kN}},
       expect: unchecked, says: seismic}
    - {title: Zone II, like: frame, member: {seismic_zone: II}, expect: none}

  ductile.column-size:
    - {title: Ample, like: frame, expect: pass, actual: 400.00 mm, limit: 300.00 mm, says: largest_beam_bar}
    - {title: 300 mm, like: frame, member: {width: 300 mm}, expect: pass, boundary: true, actual: 300.00 mm,
       limit: 300.00 mm}
    - {title: 20 times the beam's bar, like: frame, member: {largest_beam_bar: 25 mm}, expect: fail, actual: 400.00 mm,
       limit: 500.00 mm}
    - {title: The greatest stress is just over 0.08 fck, like: frame, member: {width: 250 mm,
       actions: [{axial: 100 kN}, {axial: 255 kN}]}, expect: fail, actual: 250.00 mm, limit: 300.00 mm}
    - {title: At 0.08 fck the rules for beams apply instead, like: frame, member: {width: 250 mm,
       actions: {axial: 250 kN}}, expect: unchecked, says: ductile beam}
    - {title: Without a load it is taken as a column, like: frame, member: {width: 250 mm, actions: null},
       expect: fail, actual: 250.00 mm, limit: 300.00 mm}
    - {title: Outside the lateral system, like: frame, member: {lateral_system: false}, expect: none}

  ductile.column-proportion:
    - {title: Nearly square, like: frame, expect: pass, actual: 0.80000, limit: 0.40000}
    - {title: 0.4, like: frame, member: {depth: 1000 mm}, expect: pass, boundary: true, actual: 0.40000,
       limit: 0.40000}
    - {title: Too thin, like: frame, member: {depth: 1050 mm}, expect: fail, actual: 0.38095, limit: 0.40000}
    - {title: Zone II, like: frame, member: {seismic_zone: II}, expect: none}

  ductile.column-bar-count:
    - {title: Eight, like: round, expect: pass, actual: 8.0000, limit: 6.0000}
    - {title: Six, like: round, member: {bars: 6-20}, expect: pass, boundary: true, actual: 6.0000, limit: 6.0000}
    - {title: Five, like: round, member: {bars: 5-25}, expect: fail, actual: 5.0000, limit: 6.0000}
    - {title: Rectangular, like: frame, expect: none}

  ductile.column-link-diameter:
    - {title: Ample, like: frame, member: {ties: 10@150}, expect: pass, actual: 10.000 mm, limit: 8.0000 mm}
    - {title: 8 mm with bars of 32 mm, like: frame, member: {bars: 8-32}, expect: pass, boundary: true,
       actual: 8.0000 mm, limit: 8.0000 mm}
    - {title: 10 mm with larger bars, like: frame, member: {bars: 8-34}, expect: fail, actual: 8.0000 mm,
       limit: 10.000 mm}
    - {title: The end ties count too, like: frame, member: {end_ties: 6@75}, expect: fail, actual: 6.0000 mm,
       limit: 8.0000 mm}
    - {title: Round, like: round, expect: none}

  ductile.column-leg-spacing:
    - {title: One cross-tie each way, like: frame, expect: pass, actual: 206.00 mm, limit: 300.00 mm}
    - {title: 300 mm across the width, like: frame, member: {width: 388 mm, legs_along_width: 2}, expect: pass,
       boundary: true, actual: 300.00 mm, limit: 300.00 mm}
    - {title: No cross-tie on the long side, like: frame, member: {legs_along_depth: 2}, expect: fail,
       actual: 412.00 mm, limit: 300.00 mm}
    - {title: Three legs on four bars leave a panel of two gaps, like: frame, member: {depth: 600 mm, bars: 10-20,
       bars_along_depth: 4}, expect: fail, actual: 341.33 mm, limit: 300.00 mm}
    - {title: The same along the width, like: frame, member: {width: 600 mm, bars: 10-20, bars_along_width: 4},
       expect: fail, actual: 341.33 mm, limit: 300.00 mm}
    - {title: A plain hoop spans every gap along the width, like: frame, member: {width: 900 mm, bars: 26-20,
       bars_along_width: 12, legs_along_width: 2}, expect: fail, actual: 812.00 mm, limit: 300.00 mm}
    - {title: The same along the depth, like: frame, member: {depth: 900 mm, bars: 26-20, bars_along_depth: 12,
       legs_along_depth: 2}, expect: fail, actual: 812.00 mm, limit: 300.00 mm}
    - {title: Cross-ties may be there, like: hoop, expect: unchecked, says: legs_along}
    - {title: Round, like: round, expect: none}

  ductile.column-link-spacing:
    - {title: Ordinary, like: frame, expect: pass, actual: 150.00 mm, limit: 200.00 mm}
    - {title: Half the least side, like: frame, member: {ties: 8@200}, expect: pass, boundary: true, actual: 200.00 mm,
       limit: 200.00 mm}
    - {title: Too wide, like: frame, member: {ties: 8@225}, expect: fail, actual: 225.00 mm, limit: 200.00 mm}
    - {title: Zone II, like: frame, member: {seismic_zone: II}, expect: none}

  ductile.column-confining-length:
    - {title: The larger side, like: frame, member: {depth: 600 mm, end_zone: 700 mm}, expect: pass, actual: 700.00 mm,
       limit: 600.00 mm}
    - {title: 450 mm, like: frame, member: {depth: 400 mm, unsupported_length: 2.4 m, end_zone: 450 mm}, expect: pass,
       boundary: true, actual: 450.00 mm, limit: 450.00 mm}
    - {title: A sixth of the clear height, like: frame, member: {unsupported_length: 4.2 m, end_zone: 600 mm},
       expect: fail, actual: 600.00 mm, limit: 700.00 mm}
    - {title: No length, like: frame, expect: unchecked, says: end_zone}
    - {title: Confined all the way up, like: frame, member: {confine_full_height: true}, expect: none}

  ductile.column-confining-spacing:
    - {title: Ordinary, like: frame, expect: pass, actual: 75.000 mm, limit: 120.00 mm}
    - {title: Six times the smallest bar, like: frame, member: {bars: 4-20+4-16, end_ties: 10@96}, expect: pass,
       boundary: true, actual: 96.000 mm, limit: 96.000 mm}
    - {title: Without end ties the ties must confine, like: frame, member: {end_ties: null}, expect: fail,
       actual: 150.00 mm, limit: 120.00 mm}
    - {title: Over the full height the ties must confine, like: frame, member: {confine_full_height: true},
       expect: fail, actual: 150.00 mm, limit: 120.00 mm}
    - {title: Zone II, like: frame, member: {seismic_zone: II}, expect: none}

  ductile.column-confining-area:
    - {title: The unconfined shell governs, like: frame, expect: pass, actual: 78.540 mm^2, limit: 69.188 mm^2}
    - {title: Just enough, like: frame, member: {end_ties: 10@85}, expect: pass, boundary: true, actual: 78.540 mm^2,
       limit: 78.412 mm^2}
    - {title: In a large column the least ratio governs, like: frame, member: {width: 800 mm, depth: 800 mm,
       end_ties: 10@100, actions: {axial: 4000 kN}}, expect: fail, actual: 78.540 mm^2, limit: 90.000 mm^2}
    - {title: The grade of the links counts, like: frame, member: {link_steel: Fe415, end_ties: 10@75}, expect: fail,
       actual: 78.540 mm^2, limit: 83.358 mm^2}
    - {title: The shell of a round column, like: round, expect: pass, actual: 78.540 mm^2, limit: 59.838 mm^2}
    - {title: The least ratio for a round column, like: round, member: {diameter: 900 mm, end_ties: 10@100,
       actions: {axial: 4000 kN}}, expect: fail, actual: 78.540 mm^2, limit: 98.400 mm^2}
    - {title: Zone II, like: frame, member: {seismic_zone: II}, expect: none}

  ductile.column-confining-panel:
    - {title: One cross-tie each way, like: frame, expect: pass, actual: 210.00 mm, limit: 300.00 mm}
    - {title: 300 mm across the width, like: frame, member: {width: 380 mm, legs_along_width: 2}, expect: pass,
       boundary: true, actual: 300.00 mm, limit: 300.00 mm}
    - {title: No cross-tie on the long side, like: frame, member: {legs_along_depth: 2}, expect: fail,
       actual: 420.00 mm, limit: 300.00 mm}
    - {title: Three legs on four bars leave a panel of two gaps, like: frame, member: {depth: 600 mm, bars: 10-20,
       bars_along_depth: 4}, expect: fail, actual: 346.67 mm, limit: 300.00 mm}
    - {title: The same along the width, like: frame, member: {width: 600 mm, bars: 10-20, bars_along_width: 4},
       expect: fail, actual: 346.67 mm, limit: 300.00 mm}
    - {title: A plain hoop spans every gap along the width, like: frame, member: {width: 900 mm, bars: 26-20,
       bars_along_width: 12, legs_along_width: 2}, expect: fail, actual: 820.00 mm, limit: 300.00 mm}
    - {title: The same along the depth, like: frame, member: {depth: 900 mm, bars: 26-20, bars_along_depth: 12,
       legs_along_depth: 2}, expect: fail, actual: 820.00 mm, limit: 300.00 mm}
    - {title: The legs are in the notation, like: hoop, member: {end_ties: 3L-10@75}, expect: pass, actual: 210.00 mm,
       limit: 300.00 mm}
    - {title: Round, like: round, expect: none}

  ductile.lap-position:
    - {title: The middle half of a tall column, like: frame, member: {unsupported_length: 4 m, laps: {bar: 20 mm,
       length: 1000 mm, from_face: 1000 mm}}, expect: pass, boundary: true, actual: 1000.0 mm, limit: 1000.0 mm}
    - {title: Twice the effective depth in a short one, like: frame, member: {laps: {bar: 20 mm, length: 1000 mm,
       from_face: 800 mm}}, expect: fail, actual: 800.00 mm, limit: 884.00 mm}

  ductile.column-footing-confinement:
    - {title: Well into the footing, like: frame, member: {footing_confinement: 450 mm}, expect: pass, actual: 450.0,
       limit: 300.0}
    - {title: On the limit, like: frame, member: {footing_confinement: 300 mm}, expect: pass, boundary: true}
    - {title: Too short, like: frame, member: {footing_confinement: 150 mm}, expect: fail}
    - {title: Not declared, like: frame, expect: none}
    - {title: Zone II, like: frame, member: {seismic_zone: II, footing_confinement: 150 mm}, expect: none}
