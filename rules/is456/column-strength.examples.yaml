# The expected values are model-computed from the standard's formulas, by a calculation separate from rccheck.
# Moment capacities and cracked stresses come from a fibre model of the section.
specimens:
  tied: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-20, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}
  round: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, ties: 8@200, diameter: 450 mm}
  helical: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, diameter: 450 mm, helix: 8@45}
  slender: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 300 mm, depth: 400 mm, cover: 40 mm,
    unsupported_length: 6 m, end_condition: pinned_pinned, bars: 8-20, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}
  working: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-20, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200, method: working_stress}
  working_round: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, ties: 8@200, diameter: 450 mm, method: working_stress}

examples:
  column.axial:
    - {title: The least eccentricity is exactly 0.05 b, like: tied, member: {actions: {axial: 2000 kN}}, expect: pass,
       actual: 2000.0 kN, limit: 2673.7 kN}
    - {title: At the strength of 39.3, like: tied, member: {actions: {axial: 2670 kN}}, expect: pass, boundary: true,
       actual: 2670.0 kN, limit: 2673.7 kN}
    - {title: Overloaded, like: tied, member: {actions: {axial: 2800 kN}}, expect: fail, actual: 2800.0 kN,
       limit: 2673.7 kN}
    - {title: The least eccentricity is exactly 0.05 D, like: tied, member: {width: 500 mm, depth: 400 mm,
       actions: {axial: 2000 kN}}, expect: pass, actual: 2000.0 kN, limit: 2673.7 kN}
    - {title: The least eccentricity is over 0.05 b, like: tied, member: {width: 390 mm, actions: {axial: 2000 kN}},
       expect: none}
    - {title: The least eccentricity is over 0.05 D, like: tied, member: {depth: 390 mm, actions: {axial: 2000 kN}},
       expect: none}
    - {title: With a moment 39.5 decides, like: tied, member: {actions: {axial: 2000 kN, moment_y: 5 kNm}},
       expect: none}
    - {title: Slender across the depth, like: tied, member: {effective_length_x: 6 m, actions: {axial: 2000 kN}},
       expect: none}
    - {title: Slender across the width, like: tied, member: {effective_length_y: 4.8 m, actions: {axial: 2000 kN}},
       expect: none}
    - {title: Tension is left to the interaction, like: tied, member: {actions: {axial: -100 kN}}, expect: none}
    - {title: No load, like: tied, expect: unchecked, says: axial load}
    - {title: The helix just earns the 1.05, like: helical, member: {helix: 8@51, actions: {axial: 2300 kN}},
       expect: pass, actual: 2300.0 kN, limit: 2377.3 kN}
    - {title: The helix is just too light, like: helical, member: {helix: 8@52, actions: {axial: 2300 kN}},
       expect: fail, actual: 2300.0 kN, limit: 2264.1 kN, says: too light}
    - {title: The helix counts as Fe415 at most, like: helical, member: {steel: Fe500, helix: 8@52,
       actions: {axial: 2300 kN}}, expect: pass, actual: 2300.0 kN, limit: 2407.2 kN, says: too light}
    - {title: Strong enough whatever the core, like: helical, member: {cover: null, actions: {axial: 2200 kN}},
       expect: pass, actual: 2200.0 kN, limit: 2264.1 kN}
    - {title: The increase is needed and the core is unknown, like: helical, member: {cover: null,
       actions: {axial: 2300 kN}}, expect: unchecked, says: cover}
    - {title: B-3.1, like: working, member: {actions: {axial: 1500 kN}}, expect: pass, actual: 1500.0 kN,
       limit: 1662.4 kN}
    - {title: Long across the width, like: working, member: {unsupported_length: 6 m, actions: {axial: 1600 kN}},
       expect: fail, actual: 1600.0 kN, limit: 1558.5 kN}
    - {title: Long across the depth, like: working, member: {effective_length_x: 9 m, actions: {axial: 1400 kN}},
       expect: pass, actual: 1400.0 kN, limit: 1454.6 kN}
    - {title: So long that no strength is left, like: working, member: {unsupported_length: 26 m,
       actions: {axial: 100 kN}}, expect: fail}
    - {title: With a helix the slenderness is on the core, like: working_round, member: {ties: null, helix: 8@45,
       effective_length_x: 5 m, actions: {axial: 1400 kN}}, expect: pass, actual: 1400.0 kN, limit: 1440.6 kN}
    - {title: The bars alone take tension, like: working, member: {actions: {axial: -500 kN}}, expect: pass,
       actual: 500.00 kN, limit: 578.05 kN}
    - {title: Mild steel bars of 20 mm in tension, like: working, member: {steel: Fe250, actions: {axial: -340 kN}},
       expect: pass, actual: 340.00 kN, limit: 351.86 kN}
    - {title: Mild steel bars over 20 mm in tension, like: working, member: {steel: Fe250, bars: 8-22,
       actions: {axial: -400 kN}}, expect: fail, actual: 400.00 kN, limit: 395.34 kN}
    - {title: A third more with earthquake, like: working, member: {actions: {axial: 2000 kN, seismic: true}},
       expect: pass, actual: 2000.0, limit: 2216.6, says: B-2.3 is taken}
    - {title: Tension with earthquake, like: working, member: {actions: {axial: -700 kN, seismic: true}}, expect: pass,
       actual: 700.0, limit: 770.74}

  column.interaction:
    - {title: Bending about both axes, like: tied, member: {actions: {axial: 1500 kN, moment_x: 100 kNm,
       moment_y: 60 kNm}}, expect: pass, actual: 0.4856, limit: 1.000}
    - {title: On the load contour, like: tied, member: {actions: {axial: 1500 kN, moment_x: 198.4 kNm,
       moment_y: 60 kNm}}, expect: pass, boundary: true, actual: 0.9987, limit: 1.000}
    - {title: Under a light load the exponent is 1, like: tied, member: {actions: {axial: 300 kN, moment_x: 150 kNm,
       moment_y: 70 kNm}}, expect: fail, actual: 1.069, limit: 1.000}
    - {title: Under a heavy load the exponent is 2 and the neutral axis lies outside, like: tied,
       member: {actions: {axial: 2600 kN, moment_x: 30 kNm, moment_y: 30 kNm}}, expect: pass, actual: 0.7269,
       limit: 1.000}
    - {title: The larger end moment across the depth counts, like: tied, member: {actions: {axial: 1200 kN,
       moment_x: [40 kNm, -150 kNm]}}, expect: pass, actual: 0.5934, limit: 1.000}
    - {title: The larger end moment across the width counts, like: tied, member: {actions: {axial: 1200 kN,
       moment_y: [-120 kNm, 30 kNm]}}, expect: pass, actual: 0.6218, limit: 1.000}
    - {title: The lighter case governs, like: tied, member: {actions: [{case: heavy, axial: 1500 kN,
       moment_x: 120 kNm}, {case: light, axial: 50 kN, moment_x: 210 kNm}]}, expect: fail, actual: 1.113, limit: 1.000}
    - {title: 20 mm across the width, like: tied, member: {width: 300 mm, actions: {axial: 1800 kN}}, expect: pass,
       actual: 0.5247, limit: 1.000}
    - {title: 20 mm across the depth, like: tied, member: {depth: 300 mm, actions: {axial: 1500 kN}}, expect: pass,
       actual: 0.4727, limit: 1.000}
    - {title: The least eccentricity from the length and the width, like: tied, member: {depth: 700 mm,
       unsupported_length: 4.5 m, actions: {axial: 3000 kN}}, expect: pass, actual: 0.4962, limit: 1.000}
    - {title: The least eccentricity from the length and the depth, like: tied, member: {width: 700 mm, depth: 400 mm,
       unsupported_length: 4.5 m, actions: {axial: 3000 kN}}, expect: pass, actual: 0.4962, limit: 1.000}
    - {title: More than the squash load, like: tied, member: {actions: {axial: 3300 kN, moment_x: 5 kNm}},
       expect: fail, actual: 1.090, limit: 1.000, says: axial load alone}
    - {title: Tension alone, like: tied, member: {actions: {axial: -600 kN}}, expect: pass, actual: 0.6615,
       limit: 1.000}
    - {title: Tension with bending, like: tied, member: {actions: {axial: -400 kN, moment_x: 60 kNm}}, expect: pass,
       actual: 0.5751, limit: 1.000}
    - {title: More tension than the bars carry, like: tied, member: {actions: {axial: -1000 kN, moment_x: 5 kNm}},
       expect: fail, actual: 1.103, limit: 1.000, says: axial load alone}
    - {title: Mild steel with the larger bars at the corners, like: tied, member: {steel: Fe250, bars: 4-25+4-16,
       actions: {axial: 1000 kN, moment_y: 100 kNm}}, expect: pass, actual: 0.5628, limit: 1.000}
    - {title: A round column, like: round, member: {actions: {axial: 1200 kN, moment_x: 90 kNm, moment_y: 50 kNm}},
       expect: pass, actual: 0.7181, limit: 1.000}
    - {title: An odd number of bars is turned to its weaker side, like: round, member: {bars: 7-25,
       actions: {axial: 300 kN, moment_x: 180 kNm}}, expect: fail, actual: 1.035, limit: 1.000}
    - {title: Braced in single curvature, like: slender, member: {braced: true, actions: {axial: 900 kN,
       moment_x: [40 kNm, 20 kNm], moment_y: [10 kNm, 25 kNm]}}, expect: pass, actual: 0.9045, limit: 1.000}
    - {title: In double curvature the initial moment is 0.4 of the larger at least, like: slender,
       member: {braced: true, actions: {axial: 900 kN, moment_x: [50 kNm, -45 kNm], moment_y: [-45 kNm, 50 kNm]}},
       expect: pass, actual: 0.8415, limit: 1.000}
    - {title: The total is not less than the larger end moment, like: slender, member: {braced: true,
       actions: {axial: 600 kN, moment_x: [90 kNm, -80 kNm], moment_y: [70 kNm, -65 kNm]}}, expect: fail,
       actual: 1.179, limit: 1.000}
    - {title: Double curvature across the depth and single across the width, like: slender,
       member: {unsupported_length: 8 m, braced: true, actions: {axial: 600 kN, moment_x: [55 kNm, -50 kNm],
       moment_y: [50 kNm, 25 kNm]}}, expect: fail, actual: 1.390, limit: 1.000}
    - {title: A slender round column, like: round, member: {diameter: 350 mm, bars: 7-16, unsupported_length: 5 m,
       actions: {axial: 700 kN, moment_x: 20 kNm}}, expect: pass, actual: 0.9379, limit: 1.000}
    - {title: Unbraced, like: slender, member: {braced: false, actions: {axial: 900 kN, moment_x: [50 kNm, -45 kNm],
       moment_y: [-45 kNm, 50 kNm]}}, expect: fail, actual: 1.450, limit: 1.000}
    - {title: It passes only if braced, like: slender, member: {actions: {axial: 900 kN, moment_x: [50 kNm, -45 kNm],
       moment_y: [-45 kNm, 50 kNm]}}, expect: unchecked, says: braced}
    - {title: Below the balanced load the additional moment is not reduced, like: slender,
       member: {actions: {axial: 300 kN, moment_x: 30 kNm, moment_y: 20 kNm}}, expect: pass, actual: 0.6637,
       limit: 1.000}
    - {title: The least eccentricity comes before the additional moment, like: slender,
       member: {actions: {axial: 1100 kN}}, expect: pass, actual: 0.8206, limit: 1.000}
    - {title: Tension brings no additional moment, like: slender, member: {actions: {axial: -200 kN, moment_x: 30 kNm,
       moment_y: 20 kNm}}, expect: pass, actual: 0.5600, limit: 1.000}
    - {title: The axial formula decides, like: tied, member: {actions: {axial: 2000 kN}}, expect: none}
    - {title: No axial load, like: tied, member: {actions: {moment_x: 50 kNm}}, expect: unchecked, says: axial load}
    - {title: No effective length, like: tied, member: {end_condition: null, actions: {axial: 2000 kN}},
       expect: unchecked, says: end_condition}
    - {title: B-4.1 with the least eccentricity across the width, like: working, member: {actions: {axial: 800 kN,
       moment_x: 40 kNm, moment_y: 5 kNm}}, expect: pass, actual: 0.8983, limit: 1.000}
    - {title: B-4.1 with the least eccentricity across the depth, like: working, member: {actions: {axial: 800 kN,
       moment_x: 5 kNm, moment_y: 30 kNm}}, expect: pass, actual: 0.8768, limit: 1.000}
    - {title: B-4.1 for a long column, like: working, member: {unsupported_length: 7 m, actions: {axial: 800 kN,
       moment_x: 40 kNm}}, expect: fail, actual: 1.062, limit: 1.000}
    - {title: So long that no strength is left, like: working, member: {unsupported_length: 26 m,
       actions: {axial: 100 kN, moment_x: 5 kNm}}, expect: fail}
    - {title: Tension does not lower the sum, like: working, member: {actions: {axial: -100 kN, moment_x: 30 kNm}},
       expect: pass, actual: 0.1683, limit: 1.000}
    - {title: A round column takes the resultant moment, like: working_round, member: {actions: {axial: 600 kN,
       moment_x: 35 kNm, moment_y: 5 kNm}}, expect: pass, actual: 0.8906, limit: 1.000}
    - {title: The same about the other axis, like: working_round, member: {actions: {axial: 600 kN, moment_x: 5 kNm,
       moment_y: 35 kNm}}, expect: pass, actual: 0.8906, limit: 1.000}
    - {title: The stress sum with earthquake, like: working, member: {actions: {axial: 800 kN, moment_x: 60 kNm,
       seismic: true}}, expect: pass, actual: 0.75787}

  column.limit-state:
    - {title: The actions are multiplied by 1.5, like: working, member: {actions: {axial: 800 kN, moment_x: 40 kNm,
       moment_y: 20 kNm}}, expect: pass, actual: 0.2309, limit: 1.000}
    - {title: On the load contour, like: working, member: {actions: {axial: 200 kN, moment_x: 145.3 kNm}},
       expect: pass, boundary: true, actual: 0.9986, limit: 1.000}
    - {title: Slender, like: working, member: {unsupported_length: 7 m, actions: {axial: 1200 kN, moment_x: 70 kNm,
       moment_y: 40 kNm}}, expect: fail, actual: 1.393, limit: 1.000}
    - {title: No moment, like: working, member: {actions: {axial: 800 kN}}, expect: none}
    - {title: Limit state, like: tied, member: {actions: {axial: 800 kN, moment_x: 40 kNm}}, expect: none}

  column.concrete-stress:
    - {title: Cracked by bending across the depth, like: working, member: {actions: {axial: 300 kN, moment_x: 70 kNm}},
       expect: pass, actual: 6.517 MPa, limit: 8.500 MPa}
    - {title: At the permissible stress, like: working, member: {actions: {axial: 300 kN, moment_x: 90.94 kNm}},
       expect: pass, boundary: true, actual: 8.487 MPa, limit: 8.500 MPa}
    - {title: A long column cracked by bending across the width, like: working, member: {unsupported_length: 6 m,
       actions: {axial: 300 kN, moment_y: 80 kNm}}, expect: fail, actual: 9.946 MPa, limit: 7.969 MPa}
    - {title: Tension just over 25 % of the compression, like: working, member: {actions: {axial: 300 kN,
       moment_x: 36.4 kNm}}, expect: pass, actual: 3.531 MPa, limit: 8.500 MPa}
    - {title: Tension just under 25 % of the compression, like: working, member: {actions: {axial: 300 kN,
       moment_x: 36.0 kNm}}, expect: none}
    - {title: Tension just over 35 % with two moments, like: working, member: {actions: {axial: 300 kN,
       moment_x: 29.1 kNm, moment_y: 20 kNm}}, expect: pass, actual: 4.209 MPa, limit: 8.500 MPa}
    - {title: Tension just under 35 % with two moments, like: working, member: {actions: {axial: 300 kN,
       moment_x: 28.7 kNm, moment_y: 20 kNm}}, expect: none}
    - {title: No moment, like: working, member: {actions: {axial: 300 kN}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {axial: 300 kN, moment_x: 100 kNm, seismic: true}},
       expect: pass, actual: 9.322, limit: 11.333}

  column.steel-stress:
    - {title: Cracked by bending across the depth, like: working, member: {actions: {axial: 100 kN, moment_x: 70 kNm}},
       expect: pass, actual: 125.8 MPa, limit: 230.0 MPa}
    - {title: At the permissible stress, like: working, member: {actions: {axial: 100 kN, moment_x: 114.2 kNm}},
       expect: pass, boundary: true, actual: 229.7 MPa, limit: 230.0 MPa}
    - {title: A long column cracked by bending across the width, like: working, member: {unsupported_length: 6 m,
       actions: {axial: 100 kN, moment_y: 100 kNm}}, expect: fail, actual: 265.0 MPa, limit: 215.6 MPa}
    - {title: Wholly in tension, like: working, member: {actions: {axial: -300 kN, moment_x: 20 kNm}}, expect: pass,
       actual: 174.6 MPa, limit: 230.0 MPa}
    - {title: Uncracked, like: working, member: {actions: {axial: 800 kN, moment_x: 20 kNm}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {axial: 300 kN, moment_x: 100 kNm, seismic: true}},
       expect: pass, actual: 122.5, limit: 306.67}

  column.direct-tension:
    - {title: M25, like: working, member: {actions: {axial: -500 kN}}, expect: pass, actual: 2.2214 MPa,
       limit: 3.2000 MPa}
    - {title: At the permissible stress, like: working, member: {actions: {axial: -719.2 kN}}, expect: pass,
       boundary: true, actual: 3.1953 MPa, limit: 3.2000 MPa}
    - {title: M15, like: working, member: {concrete: M15, actions: {axial: -550 kN}}, expect: fail, actual: 2.2504 MPa,
       limit: 2.0000 MPa}
    - {title: A grade between two takes the lower, like: working, member: {concrete: M48, actions: {axial: -550 kN}},
       expect: pass, actual: 2.5741 MPa, limit: 4.8000 MPa}
    - {title: M50 and above, like: working, member: {concrete: M55, actions: {axial: -550 kN}}, expect: pass,
       actual: 2.6126 MPa, limit: 5.2000 MPa}
    - {title: M55 had its own value before the fourth amendment, like: working, member: {concrete: M55,
       actions: {axial: -550 kN}}, amendments: 3, expect: pass, actual: 2.6080 MPa, limit: 5.6000 MPa}
    - {title: Compression, like: working, member: {actions: {axial: 500 kN}}, expect: none}
    - {title: Limit state, like: tied, member: {actions: {axial: -500 kN}}, expect: none}

  column.shear-x:
    - {title: Axial load raises the concrete's share, like: tied, member: {actions: {axial: 500 kN, shear_x: -150 kN}},
       expect: pass, actual: 150.00 kN, limit: 195.27 kN}
    - {title: At the strength, like: tied, member: {actions: {axial: 500 kN, shear_x: 195 kN}}, expect: pass,
       boundary: true, actual: 195.00 kN, limit: 195.27 kN}
    - {title: The factor stops at 1.5, like: tied, member: {legs_along_width: 3, actions: {axial: 1500 kN,
       shear_x: 300 kN}}, expect: fail, actual: 300.00 kN, limit: 253.08 kN}
    - {title: In tension the ties take it all, like: tied, member: {actions: {axial: -100 kN, shear_x: 60 kN}},
       expect: pass, actual: 60.000 kN, limit: 80.216 kN, says: axial tension}
    - {title: A cross-tie might suffice, like: tied, member: {actions: {axial: 500 kN, shear_x: 230 kN}},
       expect: unchecked, says: legs_along_width}
    - {title: Two bars leave no place for a cross-tie, like: tied, member: {bars_along_width: 2, bars_along_depth: 4,
       actions: {axial: 500 kN, shear_x: 230 kN}}, expect: fail, actual: 230.00 kN, limit: 175.55 kN}
    - {title: A face has no more legs than bars, like: tied, member: {bars_along_width: 2, bars_along_depth: 4,
       ties: 4L-8@200, actions: {axial: 500 kN, shear_x: 230 kN}}, expect: fail, actual: 230.00 kN, limit: 175.55 kN}
    - {title: The lighter ties count, like: tied, member: {ties: 10@200, end_ties: 8@150, actions: {axial: 500 kN,
       shear_x: 150 kN}}, expect: pass, actual: 150.00 kN, limit: 221.18 kN}
    - {title: A round column takes the resultant, like: round, member: {actions: {axial: 500 kN, shear_x: 130 kN,
       shear_y: 130 kN}}, expect: fail, actual: 183.85 kN, limit: 182.51 kN, says: round section}
    - {title: Working stress, like: working, member: {actions: {axial: 300 kN, shear_x: 100 kN}}, expect: pass,
       actual: 100.00 kN, limit: 123.87 kN}
    - {title: No shear along the depth, like: tied, member: {actions: {axial: 500 kN, shear_y: 50 kN}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {axial: 300 kN, shear_x: 100 kN, seismic: true}},
       expect: pass, actual: 100.0, limit: 148.1}

  column.shear-y:
    - {title: A single hoop, like: tied, member: {actions: {axial: 500 kN, shear_y: -150 kN}}, expect: pass,
       actual: 150.00 kN, limit: 174.63 kN}
    - {title: At the strength, like: tied, member: {actions: {axial: 500 kN, shear_y: 174.4 kN}}, expect: pass,
       boundary: true, actual: 174.40 kN, limit: 174.63 kN}
    - {title: With a cross-tie, like: tied, member: {legs_along_depth: 3, actions: {axial: 500 kN, shear_y: 260 kN}},
       expect: fail, actual: 260.00 kN, limit: 205.67 kN}
    - {title: A cross-tie might suffice, like: tied, member: {actions: {axial: 500 kN, shear_y: 210 kN}},
       expect: unchecked, says: legs_along_depth}
    - {title: A face has no more legs than bars, like: tied, member: {bars_along_width: 4, bars_along_depth: 2,
       ties: 4L-8@200, actions: {axial: 500 kN, shear_y: 230 kN}}, expect: fail, actual: 230.00 kN, limit: 155.67 kN}
    - {title: Working stress, like: working, member: {actions: {axial: 300 kN, shear_y: 100 kN}}, expect: pass,
       actual: 100.00 kN, limit: 110.73 kN}
    - {title: No shear along the width, like: tied, member: {actions: {axial: 500 kN, shear_x: 50 kN}}, expect: none}
    - {title: Mild steel ties with earthquake, like: working, member: {link_steel: Fe250, actions: {axial: 300 kN,
       shear_y: 100 kN, seismic: true}}, expect: pass, actual: 100.0, limit: 127.01}

  column.shear-stress:
    - {title: The greater of the two directions, like: tied, member: {actions: {axial: 500 kN, shear_x: 200 kN,
       shear_y: 300 kN}}, expect: pass, actual: 1.7544 MPa, limit: 3.1000 MPa}
    - {title: At the limit of Table 20, like: tied, member: {actions: {axial: 500 kN, shear_x: 547.3 kN}},
       expect: pass, boundary: true, actual: 3.0956 MPa, limit: 3.1000 MPa}
    - {title: Over the limit of Table 24, like: working, member: {actions: {axial: 500 kN, shear_y: -350 kN}},
       expect: fail, actual: 2.0468 MPa, limit: 1.9000 MPa}
    - {title: No shear, like: tied, member: {actions: {axial: 500 kN}}, expect: none}

  column.compression-steel-stress:
    - {title: Cracked by bending across the depth, like: working, member: {actions: {axial: 300 kN, moment_x: 100 kNm}},
       expect: pass, actual: 108.4, limit: 190.0}
    - {title: Mild steel at its permissible stress, like: working, member: {steel: Fe250, actions: {axial: 300 kN,
       moment_x: 125.3 kNm}}, expect: pass, actual: 129.8, limit: 130.0, boundary: true}
    - {title: A long column bent across the width, like: working, member: {steel: Fe250, unsupported_length: 6 m,
       actions: {axial: 300 kN, moment_y: 100 kNm}}, expect: fail, actual: 122.8, limit: 121.88}
    - {title: With earthquake, like: working, member: {actions: {axial: 300 kN, moment_x: 100 kNm, seismic: true}},
       expect: pass, actual: 108.4, limit: 253.33}
    - {title: Uncracked, like: working, member: {actions: {axial: 800 kN, moment_x: 20 kNm}}, expect: none}
