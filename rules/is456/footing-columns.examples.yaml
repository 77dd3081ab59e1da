# Expected values are model-computed, by numerical integration apart from these rules.
specimens:
  pad: {type: footing, concrete: M20, steel: Fe415, cover: 50 mm, bearing_capacity: 200 kPa, length: 3 m, width: 2 m,
    depth: 600 mm, column: {width: 300 mm, depth: 500 mm}, service: {axial: 900 kN}, bars_long: 16@150,
    bars_short: 12@150}
  sloped: {type: footing, concrete: M20, steel: Fe415, cover: 50 mm, bearing_capacity: 200 kPa, length: 3 m,
    width: 2.4 m, depth: 750 mm, edge_depth: 200 mm, top_length: 700 mm, top_width: 500 mm,
    column: {width: 300 mm, depth: 500 mm}, service: {axial: 700 kN}, bars_long: 12@125, bars_short: 12@150}
  stepped: {type: footing, concrete: M20, steel: Fe415, cover: 50 mm, bearing_capacity: 200 kPa, length: 3 m,
    width: 2.4 m, depth: 700 mm, steps: [{length: 1.4 m, width: 1 m, depth: 350 mm}],
    column: {width: 300 mm, depth: 500 mm}, service: {axial: 700 kN}, bars_long: 12@125, bars_short: 12@150}
  pedestal: {type: footing, plain: true, concrete: M20, bearing_capacity: 400 kPa, length: 1 m, width: 900 mm,
    depth: 600 mm, column: {width: 300 mm, depth: 300 mm}, service: {axial: 300 kN}}

examples:
  footing.punching:
    - {title: Axial load, like: pad, expect: pass, actual: 0.5775 MPa, limit: 1.118 MPa}
    - {title: At the concrete's strength, like: pad, member: {service: {axial: 1741 kN}}, expect: pass,
       actual: 1.117 MPa, limit: 1.118 MPa, boundary: true}
    - {title: Too thin, like: pad, member: {depth: 400 mm}, expect: fail, actual: 1.250 MPa, limit: 1.118 MPa}
    - {title: Working stress, like: pad, member: {method: working_stress}, expect: pass, actual: 0.3850 MPa,
       limit: 0.7155 MPa}
    - {title: A long column lowers ks, like: pad, member: {column: {width: 230 mm, depth: 750 mm}}, expect: pass,
       actual: 0.5146 MPa, limit: 0.9019 MPa}
    - {title: A round column, like: pad, member: {column: {diameter: 450 mm}}, expect: pass, actual: 0.6497 MPa,
       limit: 1.118 MPa}
    - {title: Moment along the length, like: pad, member: {service: {axial: 900 kN, moment_long: -300 kNm}},
       expect: pass, actual: 0.8497 MPa, limit: 1.118 MPa}
    - {title: Moment along the width, like: pad, member: {service: {axial: 900 kN, moment_short: 250 kNm}},
       expect: pass, actual: 0.7977 MPa, limit: 1.118 MPa}
    - {title: "Moments both ways, with lift-off", like: pad,
       member: {service: {axial: 900 kN, moment_long: 600 kNm, moment_short: 350 kNm}}, expect: fail, actual: 1.461 MPa,
       limit: 1.118 MPa}
    - {title: Actions are not factored again, like: pad, member: {actions: {axial: 1200 kN, moment_long: 100 kNm}},
       expect: pass, actual: 0.5738 MPa, limit: 1.118 MPa}
    - {title: The depth on the perimeter of a slope, like: sloped, expect: pass, actual: 0.3693 MPa, limit: 1.118 MPa}
    - {title: Round a step, like: stepped, member: {depth: 600 mm}, expect: pass, actual: 0.7424 MPa, limit: 1.118 MPa,
       says: step}
    - {title: "Round the column, on a step", like: stepped,
       member: {steps: [{length: 2 m, width: 1.6 m, depth: 200 mm}]}, expect: pass, actual: 0.3376 MPa,
       limit: 1.118 MPa}
    - {title: The perimeter passes outside the width, like: pad, member: {width: 800 mm}, expect: none}
    - {title: The perimeter passes outside the length, like: pad, member: {length: 1 m}, expect: none}
    - {title: Plain concrete, like: pedestal, expect: none}
    - {title: No load, like: pad, member: {service: null}, expect: unchecked}

  footing.load-transfer:
    - {title: "Bearing alone, on the limit", like: pad, expect: pass, actual: 1350 kN, limit: 1350 kN, boundary: true}
    - {title: Bearing and dowels, like: pad, member: {dowels: 4-16}, expect: pass, actual: 1350 kN, limit: 1574 kN}
    - {title: Too few dowels, like: pad, member: {dowels: 4-16, service: {axial: 1100 kN}}, expect: fail,
       actual: 1650 kN, limit: 1574 kN}
    - {title: Dowels are needed and not given, like: pad, member: {service: {axial: 1000 kN}}, expect: unchecked,
       says: dowels}
    - {title: Uplift, like: pedestal, member: {service: {axial: -5 kN}}, expect: unchecked, says: uplift}
    - {title: A round column, like: pad, member: {column: {diameter: 450 mm}}, expect: pass, actual: 1350 kN,
       limit: 1431 kN}
    - {title: The column's bars carried down, like: pad, member: {column: {width: 300 mm, depth: 500 mm, bars: 6-20}},
       expect: pass, actual: 1350 kN, limit: 1874 kN}
    - {title: A weaker column, like: pad,
       member: {concrete: M25, column: {width: 300 mm, depth: 500 mm, concrete: M20}}, expect: pass, actual: 1350 kN,
       limit: 1350 kN}
    - {title: A stronger column, like: pad, member: {column: {width: 300 mm, depth: 500 mm, concrete: M30}},
       expect: pass, actual: 1350 kN, limit: 2025 kN}
    - {title: Spread counts twice at most, like: pad, member: {column: {width: 300 mm, depth: 500 mm, concrete: M50}},
       expect: pass, actual: 1350 kN, limit: 2700 kN}
    - {title: Spread limited by the width, like: pad,
       member: {width: 450 mm, column: {width: 300 mm, depth: 500 mm, concrete: M50}}, expect: pass, actual: 1350 kN,
       limit: 2025 kN}
    - {title: Spread limited by the length, like: pad,
       member: {length: 700 mm, column: {width: 300 mm, depth: 500 mm, concrete: M50}}, expect: pass, actual: 1350 kN,
       limit: 1890 kN}
    - {title: Spread limited by the depth, like: pad,
       member: {depth: 200 mm, column: {width: 300 mm, depth: 1000 mm, concrete: M50}}, expect: pass, actual: 1350 kN,
       limit: 4860 kN}
    - {title: Spread limited by a step, like: stepped, member: {steps: [{length: 700 mm, width: 450 mm, depth: 350 mm}],
       column: {width: 300 mm, depth: 500 mm, concrete: M50}}, expect: pass, actual: 1050 kN, limit: 1885 kN}
    - {title: No spread on a steep slope from the column's face, like: sloped,
       member: {top_length: null, top_width: null, column: {width: 300 mm, depth: 500 mm, concrete: M50}}, expect: pass,
       actual: 1050 kN, limit: 1350 kN}
    - {title: Spread from a flat top, like: sloped, member: {top_length: 560 mm, top_width: 360 mm, depth: 900 mm,
       column: {width: 300 mm, depth: 500 mm, concrete: M50}}, expect: pass, actual: 1050 kN, limit: 2137 kN}
    - {title: Dowels of no stated steel are not needed, like: pedestal, member: {dowels: 4-16}, expect: pass,
       says: not counted}
    - {title: Dowels of no stated steel are needed, like: pedestal, member: {dowels: 4-16, service: {axial: 600 kN}},
       expect: unchecked, says: steel}
    - {title: Plain round dowels, like: pad, member: {dowels: 4-R16}, expect: pass, actual: 1350 kN, limit: 1485 kN}
    - {title: The lesser steel, like: pad,
       member: {steel: Fe500, dowels: 4-16, column: {width: 300 mm, depth: 500 mm, steel: Fe415}}, expect: pass,
       actual: 1350 kN, limit: 1574 kN}
    - {title: Working stress, like: pad, member: {method: working_stress, dowels: 4-16}, expect: pass, actual: 900.0 kN,
       limit: 902.8 kN}
    - {title: "Working stress, plain round dowels", like: pad, member: {method: working_stress, dowels: 4-R16},
       expect: fail, actual: 900.0 kN, limit: 854.6 kN}

  footing.dowel-area:
    - {title: Enough, like: pad, member: {dowels: 4-16}, expect: pass, actual: 804.2 mm^2, limit: 750.0 mm^2}
    - {title: On the limit, like: pad, member: {dowels: 4-16, column: {width: 300 mm, depth: 536 mm}}, expect: pass,
       actual: 804.2 mm^2, limit: 804.0 mm^2, boundary: true}
    - {title: Too little, like: pad, member: {dowels: 4-12}, expect: fail, actual: 452.4 mm^2, limit: 750.0 mm^2}
    - {title: A round column, like: pad, member: {dowels: 6-16, column: {diameter: 450 mm}}, expect: pass,
       actual: 1206 mm^2, limit: 795.2 mm^2}
    - {title: Not given, like: pad, expect: none}

  footing.dowel-count:
    - {title: Six, like: pad, member: {dowels: 6-16}, expect: pass, actual: "6.000", limit: "4.000"}
    - {title: Four, like: pad, member: {dowels: 4-16}, expect: pass, actual: "4.000", limit: "4.000", boundary: true}
    - {title: Three, like: pad, member: {dowels: 3-20}, expect: fail, actual: "3.000", limit: "4.000"}
    - {title: Not given, like: pad, expect: none}

  footing.dowel-diameter:
    - {title: As the column's bars, like: pad,
       member: {dowels: 4-20, column: {width: 300 mm, depth: 500 mm, bars: 4-20}}, expect: pass, actual: 20.00 mm,
       limit: 23.00 mm}
    - {title: 3 mm larger, like: pad, member: {dowels: 4-28, column: {width: 300 mm, depth: 500 mm, bars: 4-25}},
       expect: pass, actual: 28.00 mm, limit: 28.00 mm, boundary: true}
    - {title: 4 mm larger, like: pad, member: {dowels: 4-20, column: {width: 300 mm, depth: 500 mm, bars: 6-16}},
       expect: fail, actual: 20.00 mm, limit: 19.00 mm}
    - {title: Bearing needs them in one case, like: pad,
       member: {dowels: 4-20, service: [{axial: 500 kN}, {axial: 1000 kN}]}, expect: unchecked, says: column.bars}
    - {title: Bearing does not need them, like: pad, member: {dowels: 4-20, service: {axial: 800 kN}}, expect: none}

  footing.dowel-length:
    - {title: For the load beyond bearing, like: pad, member: {dowels: 4-16, service: {axial: 1000 kN}}, expect: pass,
       actual: 522.0 mm, limit: 310.8 mm}
    - {title: On the limit, like: pad, member: {dowels: 4-16, dowel_embedment: 311 mm, service: {axial: 1000 kN}},
       expect: pass, actual: 311.0 mm, limit: 310.8 mm, boundary: true}
    - {title: Fully stressed, like: pad, member: {dowels: 4-25, service: {axial: 1400 kN}}, expect: fail,
       actual: 522.0 mm, limit: 724.1 mm}
    - {title: An embedment deeper than the footing, like: pad,
       member: {dowels: 4-25, dowel_embedment: 900 mm, service: {axial: 1400 kN}}, expect: fail, actual: 550.0 mm,
       limit: 724.1 mm}
    - {title: Plain round dowels, like: pad, member: {dowels: 4-R16, service: {axial: 950 kN}}, expect: pass,
       actual: 522.0 mm, limit: 248.7 mm}
    - {title: Working stress, like: pad, member: {method: working_stress, dowels: 4-16, service: {axial: 850 kN}},
       expect: pass, actual: 522.0 mm, limit: 310.8 mm}
    - {title: In a plain pedestal, like: pedestal,
       member: {steel: Fe415, cover: 50 mm, dowels: 4-16, service: {axial: 620 kN}}, expect: pass, actual: 550.0 mm,
       limit: 248.7 mm}
    - {title: Under 36 mm bars, like: pad,
       member: {dowels: 8-20, service: {axial: 1000 kN}, column: {width: 300 mm, depth: 500 mm, bars: 4-36}},
       expect: pass, actual: 522.0 mm, limit: 124.3 mm}
    - {title: "Under larger bars, the full length", like: pad,
       member: {dowels: 8-20, column: {width: 300 mm, depth: 500 mm, bars: 4-38}}, expect: fail, actual: 522.0 mm,
       limit: 752.2 mm}
    - {title: Bearing does not need them, like: pad, member: {dowels: 4-20, service: {axial: 800 kN}}, expect: none}

  footing.dowel-projection:
    - {title: A 40 mm bar is developed in the column, like: pad, member: {dowels: 8-25, dowel_projection: 1600 mm,
       column: {width: 300 mm, depth: 500 mm, bars: 4-40}}, expect: pass, actual: 1600.0, limit: 1504.4}
    - {title: On the limit, like: pad, member: {dowels: 8-25, dowel_projection: 1505 mm, column: {width: 300 mm,
       depth: 500 mm, bars: 4-40}}, expect: pass, boundary: true}
    - {title: The column's own grades count, like: pad, member: {dowels: 8-25, dowel_projection: 1400 mm,
       column: {width: 300 mm, depth: 500 mm, bars: 4-40, concrete: M30, steel: Fe500}}, expect: fail, actual: 1400.0,
       limit: 1450.0}
    - {title: Plain bars, like: pad, member: {dowels: 8-25, dowel_projection: 1600 mm, column: {width: 300 mm,
       depth: 500 mm, bars: 4-R40}}, expect: pass, actual: 1600.0, limit: 1450.0}
    - {title: Steel above 350 MPa is deformed, like: pad, member: {dowels: 8-25, dowel_projection: 1600 mm,
       column: {width: 300 mm, depth: 500 mm, bars: 4-40, steel: 375 MPa}}, expect: pass, limit: 1359.4}
    - {title: Coated bars, like: pad, member: {epoxy_coated: true, dowels: 8-25, dowel_projection: 1600 mm,
       column: {width: 300 mm, depth: 500 mm, bars: 4-40}}, expect: fail, actual: 1600.0, limit: 1880.5}
    - {title: Working stress, like: pad, member: {method: working_stress, dowels: 8-25, dowel_projection: 1600 mm,
       column: {width: 300 mm, depth: 500 mm, bars: 4-40}}, expect: pass, actual: 1600.0, limit: 1187.5}
    - {title: Mild steel in working stress, like: pad, member: {method: working_stress, dowels: 8-25,
       dowel_projection: 1600 mm, column: {width: 300 mm, depth: 500 mm, bars: 4-R40}}, expect: pass, actual: 1600.0,
       limit: 1300.0}
    - {title: With smaller bars the load beyond bearing decides, like: pad, member: {service: {axial: 1400 kN},
       dowels: 8-25, dowel_projection: 400 mm, column: {width: 300 mm, depth: 500 mm, bars: 4-36}}, expect: fail,
       actual: 400.0, limit: 497.36}
    - {title: Not declared, like: pad, member: {dowels: 8-25}, expect: none}
