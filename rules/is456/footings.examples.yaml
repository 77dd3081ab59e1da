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
  strip: {type: wall_footing, concrete: M20, steel: Fe415, cover: 50 mm, bearing_capacity: 150 kPa, width: 2 m,
    depth: 350 mm, wall: {thickness: 300 mm, material: masonry}, service: {axial: 250 kN/m}, bars: 12@150,
    distribution: 10@175}

examples:
  footing.soil-pressure:
    - {title: Axial load and own weight, like: pad, expect: pass, actual: 165.0 kPa, limit: 200.0 kPa}
    - {title: On the bearing capacity, like: pad, member: {bearing_capacity: 165 kPa}, expect: pass, actual: 165.0 kPa,
       limit: 165.0 kPa, boundary: true}
    - {title: Moments both ways within the kern, like: pad,
       member: {service: {axial: 900 kN, moment_long: 100 kNm, moment_short: -40 kNm}}, expect: fail, actual: 218.3 kPa,
       limit: 200.0 kPa}
    - {title: The worse of two cases, like: pad,
       member: {service: [{axial: 900 kN}, {axial: 700 kN, moment_long: 300 kNm}]}, expect: fail, actual: 231.7 kPa,
       limit: 200.0 kPa}
    - {title: Factored actions say nothing of the soil, like: pad, member: {service: null, actions: {axial: 1350 kN}},
       expect: unchecked}
    - {title: Working stress actions count beside service, like: pad,
       member: {method: working_stress, actions: {axial: 1200 kN}}, expect: fail, actual: 215.0 kPa, limit: 200.0 kPa}

  footing.flexure:
    - {title: Long bars, like: pad, at: long, expect: pass, actual: 351.6 kN*m, limit: 497.3 kN*m}
    - {title: Short bars lie on the long ones, like: pad, at: short, expect: pass, actual: 243.8 kN*m,
       limit: 418.2 kN*m}
    - {title: At capacity, like: pad, member: {service: {axial: 1272 kN}}, at: long, expect: pass, actual: 496.9 kN*m,
       limit: 497.3 kN*m, boundary: true}
    - {title: Too few bars, like: pad, member: {bars_long: 12@200}, expect: fail, actual: 351.6 kN*m, limit: 217.3 kN*m}
    - {title: Working stress, like: pad, member: {method: working_stress}, at: long, expect: pass, actual: 234.4 kN*m,
       limit: 309.0 kN*m}
    - {title: Plain concrete, like: pedestal, expect: none}
    - {title: No load, like: pad, member: {service: null}, expect: unchecked}

  footing.neutral-axis:
    - {title: Lightly reinforced, like: pad, expect: pass, actual: 67.22 mm, limit: 260.2 mm}
    - {title: On the limit, like: pad, member: {bars_long: 25@100, depth: 575.5 mm}, expect: pass, actual: 246.2 mm,
       limit: 246.2 mm, boundary: true}
    - {title: A narrow top deepens the neutral axis, like: sloped, member: {bars_long: 20@100}, expect: fail,
       actual: 366.6 mm, limit: 331.2 mm}
    - {title: Under a step, like: stepped, at: long, expect: pass, actual: 108.4 mm, limit: 309.1 mm}
    - {title: Working stress, like: pad, member: {method: working_stress}, expect: none}

  footing.one-way-shear:
    - {title: At d from the face, like: pad, at: long, expect: pass, actual: 0.2939 MPa, limit: 0.3578 MPa}
    - {title: At the concrete's strength, like: pad, member: {service: {axial: 1095 kN}}, at: long, expect: pass,
       actual: 0.3576 MPa, limit: 0.3578 MPa, boundary: true}
    - {title: Too thin, like: pad, member: {depth: 450 mm}, expect: fail, actual: 0.4925 MPa, limit: 0.4041 MPa}
    - {title: Working stress, like: pad, member: {method: working_stress}, at: short, expect: pass, actual: 0.09148 MPa,
       limit: 0.1800 MPa}
    - {title: The section lies beyond the edge, like: pad, member: {width: 1.2 m}, at: short, expect: pass,
       actual: 0.0 MPa, limit: 0.2800 MPa}
    - {title: Plain concrete, like: pedestal, expect: none}

  footing.min-steel:
    - {title: Deformed bars, like: pad, at: short, expect: pass, actual: 754.0 mm^2/m, limit: 720.0 mm^2/m}
    - {title: On the limit, like: pad, member: {depth: 628 mm}, at: short, expect: pass, actual: 754.0 mm^2/m,
       limit: 753.6 mm^2/m, boundary: true}
    - {title: Mild steel, like: pad, member: {steel: Fe250}, at: short, expect: fail, actual: 754.0 mm^2/m,
       limit: 900.0 mm^2/m}
    - {title: Mean depth of a sloped section, like: sloped, at: long, expect: pass, actual: 904.8 mm^2/m,
       limit: 638.7 mm^2/m}
    - {title: Mean depth of a stepped section, like: stepped, at: long, expect: pass, actual: 904.8 mm^2/m,
       limit: 595.0 mm^2/m}
    - {title: A heavy band does not make up for light ends, like: pad, member: {band_bars: 16@100, bars_short: 10@200},
       at: short, expect: fail, actual: 392.7 mm^2/m, limit: 720.0 mm^2/m}
    - {title: A count includes the band, like: pad, member: {band_bars: 12@100, bars_short: 24-12}, at: short,
       expect: fail, actual: 452.4 mm^2/m, limit: 720.0 mm^2/m}
    - {title: A light band, like: pad, member: {band_bars: 10@200}, at: short, expect: fail, actual: 392.7 mm^2/m,
       limit: 720.0 mm^2/m}
    - {title: Plain concrete, like: pedestal, expect: none}

  footing.spacing:
    - {title: A mesh, like: pad, at: long, expect: pass, actual: 150.0 mm, limit: 300.0 mm}
    - {title: On the limit, like: pad, member: {bars_long: 20@300}, at: long, expect: pass, actual: 300.0 mm,
       limit: 300.0 mm, boundary: true}
    - {title: Too wide, like: pad, member: {bars_long: 20@320}, at: long, expect: fail, actual: 320.0 mm,
       limit: 300.0 mm}
    - {title: Counted bars, like: pad, member: {bars_long: 14-16}, at: long, expect: pass, actual: 144.9 mm,
       limit: 300.0 mm}
    - {title: One bar, like: pad, member: {bars_long: 1-25}, at: long, expect: fail, actual: 1875 mm, limit: 300.0 mm}
    - {title: Counted bars outside a band, like: pad, member: {band_bars: 12@100, bars_short: 26-12}, at: short,
       expect: pass, actual: 177.6 mm, limit: 300.0 mm}
    - {title: A wide band, like: pad, member: {band_bars: 20@350}, at: short, expect: fail, actual: 350.0 mm,
       limit: 300.0 mm}
    - {title: Three depths of a thin base, like: stepped, member: {depth: 500 mm, bars_short: 12@275}, at: short,
       expect: fail, actual: 275.0 mm, limit: 246.0 mm}
    - {title: Counted bars that only the cover could save, like: pad,
       member: {cover: null, effective_depth: 500 mm, bars_long: 7-20}, at: long, expect: unchecked, says: cover}
    - {title: No bars, like: pad, member: {bars_long: none}, at: long, expect: none}
    - {title: Plain concrete, like: pedestal, expect: none}

  footing.central-band:
    - {title: Evenly spread bars with steel to spare, like: pad, expect: pass, actual: 1508 mm^2, limit: 1041 mm^2}
    - {title: Just enough, like: pad, member: {service: {axial: 1292 kN}}, expect: pass, actual: 1508 mm^2,
       limit: 1507 mm^2, boundary: true}
    - {title: Evenly spread bars with none to spare, like: pad, member: {service: {axial: 1400 kN}}, expect: fail,
       actual: 1508 mm^2, limit: 1636 mm^2}
    - {title: Closer bars in the band, like: pad, member: {service: {axial: 1400 kN}, band_bars: 12@100}, expect: pass,
       actual: 2262 mm^2, limit: 1636 mm^2}
    - {title: The band holds no more than the count, like: pad, member: {band_bars: 12@100, bars_short: 15-12},
       expect: pass, actual: 1696 mm^2, limit: 1041 mm^2}
    - {title: Width longer than length, like: pad, member: {length: 2 m, width: 3 m}, at: long, expect: pass,
       actual: 2681 mm^2, limit: 786.1 mm^2}
    - {title: Sloped, like: sloped, expect: pass, actual: 1810 mm^2, limit: 907.1 mm^2}
    - {title: Sloped in working stress, like: sloped, member: {method: working_stress}, expect: pass, actual: 1810 mm^2,
       limit: 982.7 mm^2}
    - {title: Beside a step, like: stepped,
       member: {depth: 900 mm, steps: [{length: 1 m, width: 600 mm, depth: 650 mm}]}, expect: fail, actual: 1810 mm^2,
       limit: 2711 mm^2, says: step}
    - {title: Square, like: pad, member: {width: 3 m}, expect: none}

  footing.development:
    - {title: Straight bars, like: pad, at: long, expect: pass, actual: 1200 mm, limit: 752.2 mm}
    - {title: On the limit, like: pad, member: {width: 1529 mm}, at: short, expect: pass, actual: 564.5 mm,
       limit: 564.1 mm, boundary: true}
    - {title: Large bars, like: pad, member: {bars_short: 20@250}, at: short, expect: fail, actual: 800.0 mm,
       limit: 940.2 mm}
    - {title: A right-angle bend, like: pad, member: {bars_short: 20@250, end_bend: 90 deg}, at: short, expect: pass,
       actual: 960.0 mm, limit: 940.2 mm}
    - {title: A 135 degree bend, like: pad, member: {bars_short: 20@250, end_bend: 135 deg}, at: short, expect: pass,
       actual: 1040 mm, limit: 940.2 mm}
    - {title: A hook, like: pad, member: {bars_short: 20@250, end_bend: 180 deg}, at: short, expect: pass,
       actual: 1120 mm, limit: 940.2 mm}
    - {title: Larger bars in the band, like: pad, member: {band_bars: 20@200}, at: short, expect: fail,
       actual: 800.0 mm, limit: 940.2 mm}
    - {title: Beside a step the bars are partly stressed, like: stepped,
       member: {steps: [{length: 1.4 m, width: 2.28 m, depth: 350 mm}], service: {axial: 1500 kN}}, at: short,
       expect: pass, actual: 1000 mm, limit: 564.1 mm}
    - {title: Beside an overloaded step they are fully stressed, like: stepped,
       member: {steps: [{length: 1.4 m, width: 1 m, depth: 520 mm}], bars_short: 10@250}, at: short, expect: pass,
       actual: 650.0 mm, limit: 470.1 mm, says: step}
    - {title: Hardly any projection, like: pad, member: {width: 320 mm}, at: short, expect: fail}
    - {title: No projection, like: pad, member: {width: 300 mm}, at: short, expect: none}
    - {title: No bars, like: pad, member: {bars_long: none}, at: long, expect: none}
    - {title: Plain concrete, like: pedestal, expect: none}

  footing.edge-depth:
    - {title: Uniform, like: pad, expect: pass, actual: 600.0 mm, limit: 150.0 mm}
    - {title: On the limit, like: sloped, member: {edge_depth: 150 mm}, expect: pass, actual: 150.0 mm, limit: 150.0 mm,
       boundary: true}
    - {title: Thin slope, like: sloped, member: {edge_depth: 140 mm}, expect: fail, actual: 140.0 mm, limit: 150.0 mm}
    - {title: Thin base under a step, like: stepped, member: {depth: 475 mm}, expect: fail, actual: 125.0 mm,
       limit: 150.0 mm}
    - {title: A flat top without an edge depth, like: sloped, member: {edge_depth: null}, expect: unchecked,
       says: edge_depth}

  footing.face-steel:
    - {title: A top mesh, like: pad, member: {depth: 1050 mm, top: 10@200}, expect: pass, actual: 392.7 mm^2/m,
       limit: 360.0 mm^2/m}
    - {title: On the limit, like: pad, member: {depth: 1050 mm, top: 10@218}, expect: pass, actual: 360.3 mm^2/m,
       limit: 360.0 mm^2/m, boundary: true}
    - {title: Too light, like: pad, member: {depth: 1050 mm, top: 8@200}, expect: fail, actual: 251.3 mm^2/m,
       limit: 360.0 mm^2/m}
    - {title: No top mesh is given, like: pad, member: {depth: 1001 mm}, expect: unchecked}
    - {title: One metre thick, like: pad, member: {depth: 1 m}, expect: none}

  footing.plain-spread:
    - {title: Steep enough, like: pedestal, expect: pass, actual: "1.714", limit: "1.489"}
    - {title: On the limit, like: pedestal, member: {depth: 522 mm}, expect: pass, actual: "1.491", limit: "1.487",
       boundary: true}
    - {title: Too flat, like: pedestal, member: {depth: 450 mm}, expect: fail, actual: "1.286", limit: "1.484"}
    - {title: The width projects further, like: pedestal, member: {width: 1.4 m}, expect: fail, actual: "1.091",
       limit: "1.318"}
    - {title: Peak pressure under a moment, like: pedestal, member: {service: {axial: 300 kN, moment_long: 30 kNm}},
       expect: fail, actual: "1.714", limit: "1.740"}
    - {title: A thin base under a tall step, like: pedestal,
       member: {steps: [{length: 600 mm, width: 600 mm, depth: 400 mm}]}, expect: fail, actual: "1.000", limit: "1.482"}
    - {title: Hardly any projection, like: pedestal, member: {length: 320 mm, width: 320 mm, service: {axial: 40 kN}},
       expect: pass, actual: "60.00", limit: "1.565"}
    - {title: A round column, like: pedestal, member: {column: {diameter: 400 mm}}, expect: pass, actual: "1.673",
       limit: "1.489"}
    - {title: Flush with the column one way, like: pedestal, member: {width: 300 mm, service: {axial: 100 kN}},
       expect: pass, actual: "1.714", limit: "1.489"}
    - {title: Under a wall, like: strip, member: {plain: true, bars: null, distribution: null, width: 900 mm,
       depth: 450 mm, service: {axial: 100 kN/m}}, expect: pass, actual: "1.500", limit: "1.142"}
    - {title: Reinforced, like: pad, expect: none}

  section.effective-depth:
    - {title: Less than the geometry gives, like: pad, member: {effective_depth: 520 mm}, expect: pass,
       actual: 520.0 mm, limit: 542.0 mm}
    - {title: As the geometry gives, like: pad, member: {effective_depth: 542 mm}, expect: pass, actual: 542.0 mm,
       limit: 542.0 mm, boundary: true}
    - {title: Half a bar too deep, like: pad, member: {effective_depth: 550 mm}, expect: fail, actual: 550.0 mm,
       limit: 542.0 mm}
    - {title: Too deep whatever the cover, like: pad, member: {effective_depth: 595 mm, cover: null}, expect: fail,
       actual: 595.0 mm, limit: 592.0 mm}
    - {title: No cover to compare with, like: pad, member: {effective_depth: 550 mm, cover: null}, expect: none}
    - {title: Not stated, like: pad, expect: none}

  bar.development:
    - {title: The larger bars govern, like: pad, member: {anchorage: 800 mm}, expect: pass, actual: 800.0 mm,
       limit: 752.2 mm}
    - {title: On the limit, like: pad, member: {anchorage: 753 mm}, expect: pass, actual: 753.0 mm, limit: 752.2 mm,
       boundary: true}
    - {title: Enough only for the smaller bars, like: pad, member: {anchorage: 600 mm}, expect: fail, actual: 600.0 mm,
       limit: 752.2 mm}
    - {title: Not stated, like: pad, expect: none}
