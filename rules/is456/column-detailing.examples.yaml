# The expected values are model-computed from the standard's formulas, by a calculation separate from rccheck.
specimens:
  tied: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-20, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}
  round: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, ties: 8@200, diameter: 450 mm}
  helical: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, diameter: 450 mm, helix: 8@45, actions: {axial: 2300 kN}}
  light: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-12, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}
  pedestal: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 1.2 m, end_condition: pinned_pinned, bars: 8-12, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}

examples:
  column.min-steel:
    - {title: Ample, like: tied, expect: pass, actual: 1.2566 %, limit: 0.80000 %}
    - {title: Just 0.8 %, like: tied, member: {depth: 785 mm}, expect: pass, boundary: true, actual: 0.80041 %,
       limit: 0.80000 %}
    - {title: Just 0.8 % of the area that the greatest load needs, like: light,
       member: {actions: [{axial: 500 kN}, {axial: 1373 kN}]}, expect: warn, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Just short of that, like: light, member: {actions: [{axial: 500 kN}, {axial: 1374 kN}]}, expect: fail,
       actual: 0.45239 %, limit: 0.80000 %}
    - {title: Just enough on the area needed by working stress, like: light, member: {method: working_stress,
       actions: {axial: 844 kN}}, expect: warn, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Just short of that, like: light, member: {method: working_stress, actions: {axial: 846 kN}},
       expect: fail, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Under 0.8 % with no load, like: light, expect: unchecked, says: axial load}
    - {title: A pedestal whose concrete just carries the load, like: pedestal, member: {actions: {axial: 2000 kN}},
       expect: pass, actual: 0.45239 %, limit: 0.15000 %, says: pedestal}
    - {title: A pedestal that needs its steel, like: pedestal, member: {actions: {axial: 2010 kN}}, expect: fail,
       actual: 0.45239 %, limit: 0.80000 %}
    - {title: A pedestal under 0.15 %, like: pedestal, member: {bars: 4-8, bars_along_width: 2, bars_along_depth: 2,
       actions: {axial: 100 kN}}, expect: fail, actual: 0.10053 %, limit: 0.15000 %}
    - {title: The load is at the edge of the kern, like: pedestal, member: {actions: {axial: 600 kN, moment_x: 25 kNm,
       moment_y: 20 kNm}}, expect: pass, actual: 0.45239 %, limit: 0.15000 %}
    - {title: The load is outside the kern, like: pedestal, member: {actions: {axial: 600 kN, moment_x: 26 kNm,
       moment_y: 20 kNm}}, expect: warn, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Bending overstresses the plain concrete, like: pedestal, member: {actions: {axial: 1600 kN,
       moment_x: 40 kNm}}, expect: fail, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Uplift needs the steel, like: pedestal, member: {actions: [{axial: 600 kN}, {axial: -50 kN}]},
       expect: warn, actual: 0.45239 %, limit: 0.80000 %}
    - {title: Inside the kern of a round pedestal, like: round, member: {bars: 6-12, unsupported_length: 1.2 m,
       actions: {axial: 400 kN, moment_x: 22 kNm}}, expect: pass, actual: 0.42667 %, limit: 0.15000 %}

  column.max-steel:
    - {title: Ordinary, like: tied, expect: pass, actual: 1.2566 %, limit: 6.0000 %}
    - {title: Just under 4 %, like: tied, member: {bars: 8-32, depth: 403 mm}, expect: pass, actual: 3.9913 %,
       limit: 6.0000 %}
    - {title: Just over 4 %, like: tied, member: {bars: 8-32, depth: 400 mm}, expect: warn, actual: 4.0212 %,
       limit: 4.0000 %}
    - {title: Just under 6 %, like: tied, member: {bars: 8-40, depth: 419 mm}, expect: warn, actual: 5.9983 %,
       limit: 4.0000 %}
    - {title: Just over 6 %, like: tied, member: {bars: 8-40, depth: 418 mm}, expect: fail, boundary: true,
       actual: 6.0126 %, limit: 6.0000 %}

  column.bar-count:
    - {title: Eight, like: tied, expect: pass, actual: 8.0000, limit: 4.0000}
    - {title: Four in a rectangle, like: tied, member: {bars: 4-25, bars_along_width: 2, bars_along_depth: 2},
       expect: pass, boundary: true, actual: 4.0000, limit: 4.0000}
    - {title: Six in a circle, like: round, member: {bars: 6-20}, expect: pass, boundary: true, actual: 6.0000,
       limit: 6.0000}
    - {title: Five in a circle, like: round, member: {bars: 5-25}, expect: fail, actual: 5.0000, limit: 6.0000}
    - {title: Only an area, like: tied, member: {bars: 2500 mm^2}, expect: unchecked, says: bar sizes}

  column.bar-diameter:
    - {title: 20 mm, like: tied, expect: pass, actual: 20.000 mm, limit: 12.000 mm}
    - {title: The smallest is 12 mm, like: tied, member: {bars: 4-20+4-12}, expect: pass, boundary: true,
       actual: 12.000 mm, limit: 12.000 mm}
    - {title: The smallest is 10 mm, like: tied, member: {bars: 4-20+4-10}, expect: fail, actual: 10.000 mm,
       limit: 12.000 mm}

  column.bar-spacing:
    - {title: Three bars on each face, like: tied, expect: pass, actual: 192.00 mm, limit: 300.00 mm}
    - {title: 300 mm along the depth, like: tied, member: {depth: 716 mm}, expect: pass, boundary: true,
       actual: 300.00 mm, limit: 300.00 mm}
    - {title: Too far apart along the width, like: tied, member: {width: 750 mm}, expect: fail, actual: 317.00 mm,
       limit: 300.00 mm}
    - {title: Measured round the circle, like: round, expect: pass, actual: 131.16 mm, limit: 300.00 mm}
    - {title: A bundle of one is a single bar, like: tied, member: {bundle: 1}, expect: pass, actual: 192.00 mm,
       limit: 300.00 mm}
    - {title: Bundles lie further apart than their count suggests, like: tied, member: {bundle: 2}, expect: unchecked,
       says: bundle}

  column.bar-gap:
    - {title: Ample, like: tied, expect: pass, actual: 122.00 mm, limit: 25.000 mm}
    - {title: The aggregate plus 5 mm, like: tied, member: {width: 206 mm}, expect: pass, boundary: true,
       actual: 25.000 mm, limit: 25.000 mm}
    - {title: Less than the bar's diameter, like: tied, member: {bars: 8-32, depth: 250 mm}, expect: fail,
       actual: 29.000 mm, limit: 32.000 mm}
    - {title: Measured straight between bars on a circle, like: round, member: {diameter: 300 mm, bars: 12-25},
       expect: fail, actual: 21.329 mm, limit: 25.000 mm}
    - {title: Bundles, like: tied, member: {bundle: 2}, expect: unchecked, says: bundle}

  column.tie-pitch:
    - {title: Ordinary, like: tied, expect: pass, actual: 200.00 mm, limit: 300.00 mm}
    - {title: 300 mm, like: tied, member: {ties: 8@300}, expect: pass, boundary: true, actual: 300.00 mm,
       limit: 300.00 mm}
    - {title: 16 times the smallest bar, like: tied, member: {bars: 4-20+4-12}, expect: fail, actual: 200.00 mm,
       limit: 192.00 mm}
    - {title: The least side limits the end ties too, like: tied, member: {width: 230 mm, end_ties: 8@250},
       expect: fail, actual: 250.00 mm, limit: 230.00 mm}
    - {title: No ties, like: tied, member: {ties: null}, expect: unchecked, says: ties}
    - {title: A helix, like: helical, expect: none}

  column.tie-diameter:
    - {title: Ordinary, like: tied, expect: pass, actual: 8.0000 mm, limit: 6.0000 mm}
    - {title: 6 mm, like: tied, member: {ties: 6@200}, expect: pass, boundary: true, actual: 6.0000 mm,
       limit: 6.0000 mm}
    - {title: A quarter of the largest bar, like: tied, member: {bars: 4-28+4-16, end_ties: 6@100}, expect: fail,
       actual: 6.0000 mm, limit: 7.0000 mm}
    - {title: The first printing asked for 16 mm, like: tied, amendments: 0, expect: fail, actual: 8.0000 mm,
       limit: 16.000 mm}

  column.helix-pitch:
    - {title: A sixth of the core when the load needs the increase, like: helical, expect: pass, actual: 45.000 mm,
       limit: 61.667 mm}
    - {title: 75 mm, like: helical, member: {diameter: 600 mm, helix: 10@75, actions: {axial: 3600 kN}}, expect: pass,
       boundary: true, actual: 75.000 mm, limit: 75.000 mm}
    - {title: Too wide for the increase, like: helical, member: {helix: 10@70}, expect: fail, actual: 70.000 mm,
       limit: 61.667 mm}
    - {title: As for ties when the increase is not needed, like: helical, member: {helix: 8@150,
       actions: {axial: 2200 kN}}, expect: pass, actual: 150.00 mm, limit: 300.00 mm}
    - {title: With a moment there is no increase, like: helical, member: {helix: 8@150, actions: {axial: 2300 kN,
       moment_x: 10 kNm}}, expect: pass, actual: 150.00 mm, limit: 300.00 mm}
    - {title: The load is unknown, like: helical, member: {helix: 8@150, actions: null}, expect: unchecked,
       says: axial load}
    - {title: The column may be short enough to take the increase, like: helical, member: {helix: 8@150,
       end_condition: null}, expect: unchecked, says: lengths}
    - {title: Ties, like: tied, expect: none}

  column.helix-least-pitch:
    - {title: Ordinary, like: helical, expect: pass, actual: 45.000 mm, limit: 25.000 mm}
    - {title: 25 mm, like: helical, member: {helix: 8@25}, expect: pass, boundary: true, actual: 25.000 mm,
       limit: 25.000 mm}
    - {title: Three times the bar, like: helical, member: {helix: 12@35}, expect: fail, actual: 35.000 mm,
       limit: 36.000 mm}
    - {title: The increase is not needed, like: helical, member: {actions: {axial: 1000 kN}}, expect: none}

  column.tie-legs-width:
    - {title: More legs than are needed, like: tied, member: {legs_along_width: 4}, expect: pass, actual: 4.0000,
       limit: 3.0000}
    - {title: Every bar is held, like: tied, member: {legs_along_width: 3}, expect: pass, boundary: true,
       actual: 3.0000, limit: 3.0000}
    - {title: Alternate bars with a gap of 75 mm, like: tied, member: {bars: 14-20, bars_along_width: 6, width: 591 mm,
       legs_along_width: 4}, expect: pass, boundary: true, actual: 4.0000, limit: 4.0000}
    - {title: Every bar with a gap of 76 mm, like: tied, member: {bars: 14-20, bars_along_width: 6, width: 596 mm,
       legs_along_width: 4}, expect: fail, actual: 4.0000, limit: 6.0000}
    - {title: No legs are given, like: tied, expect: none}

  column.tie-legs-depth:
    - {title: More legs than are needed, like: tied, member: {legs_along_depth: 4}, expect: pass, actual: 4.0000,
       limit: 3.0000}
    - {title: Every bar is held, like: tied, member: {legs_along_depth: 3}, expect: pass, boundary: true,
       actual: 3.0000, limit: 3.0000}
    - {title: Alternate bars with a gap of 75 mm, like: tied, member: {bars: 14-20, bars_along_depth: 6, depth: 591 mm,
       legs_along_depth: 4}, expect: pass, boundary: true, actual: 4.0000, limit: 4.0000}
    - {title: Every bar with a gap of 76 mm, like: tied, member: {bars: 14-20, bars_along_depth: 6, depth: 596 mm,
       legs_along_depth: 4}, expect: fail, actual: 4.0000, limit: 6.0000}
    - {title: No legs are given, like: tied, expect: none}

  column.crank-slope:
    - {title: Gentle, like: tied, member: {crank: {offset: 40 mm, length: 300 mm}}, expect: pass, actual: 300.00 mm,
       limit: 240.00 mm}
    - {title: 1 in 6, like: tied, member: {crank: {offset: 50 mm, length: 300 mm}}, expect: pass, boundary: true,
       actual: 300.00 mm, limit: 300.00 mm}
    - {title: 1 in 5, like: tied, member: {crank: {offset: 60 mm, length: 300 mm}}, expect: fail, actual: 300.00 mm,
       limit: 360.00 mm}
    - {title: No length, like: tied, member: {crank: {offset: 60 mm}}, expect: unchecked, says: length}
    - {title: No crank, like: tied, expect: none}

  column.crank-offset:
    - {title: Small, like: tied, member: {crank: {offset: 40 mm}}, expect: pass, actual: 40.000 mm, limit: 75.000 mm}
    - {title: Just under 75 mm, like: tied, member: {crank: {offset: 74.9 mm}}, expect: pass, boundary: true,
       actual: 74.900 mm, limit: 75.000 mm}
    - {title: From 75 mm dowels are needed, like: tied, member: {crank: {offset: 75 mm}}, expect: fail,
       actual: 75.000 mm, limit: 74.000 mm}
    - {title: No crank, like: tied, expect: none}

  column.slenderness:
    - {title: Ordinary, like: tied, expect: pass, actual: 3000.0 mm, limit: 24000 mm}
    - {title: 60 times the least side, like: tied, member: {unsupported_length: 24 m}, expect: pass, boundary: true,
       actual: 24000 mm, limit: 24000 mm}
    - {title: 60 times the least side limits a cantilever too, like: tied, member: {end_condition: fixed_free},
       expect: pass, actual: 3000.0 mm, limit: 24000 mm}
    - {title: A thin cantilever, like: tied, member: {end_condition: fixed_free, width: 230 mm, depth: 600 mm,
       unsupported_length: 9 m}, expect: fail, actual: 9000.0 mm, limit: 8816.7 mm}
    - {title: The effective length may be a cantilever's, like: tied, member: {end_condition: null, width: 230 mm,
       depth: 600 mm, unsupported_length: 9 m, effective_length_x: 9 m, effective_length_y: 18 m}, expect: unchecked,
       says: end_condition}
    - {title: The effective length is not a cantilever's, like: tied, member: {end_condition: null, width: 230 mm,
       depth: 600 mm, unsupported_length: 9 m, effective_length_x: 9 m, effective_length_y: 17 m}, expect: pass,
       actual: 9000.0 mm, limit: 13800 mm}
    - {title: Too long whatever its ends, like: tied, member: {end_condition: null, width: 230 mm, depth: 600 mm,
       unsupported_length: 14 m}, expect: fail, actual: 14000 mm, limit: 13800 mm}
    - {title: No length, like: tied, member: {unsupported_length: null}, expect: unchecked, says: unsupported_length}

  bar.development:
    - {title: A column bar anchored for tension, like: tied, member: {anchorage: 900 mm}, expect: pass,
       actual: 900.00 mm, limit: 805.92 mm}
    - {title: Just the development length, like: tied, member: {anchorage: 806 mm}, expect: pass, boundary: true,
       actual: 806.00 mm, limit: 805.92 mm}
    - {title: Mild steel of 20 mm at its working stress, like: tied, member: {method: working_stress, steel: Fe250,
       anchorage: 750 mm}, expect: fail, actual: 750.00 mm, limit: 777.78 mm}
    - {title: Mild steel over 20 mm, like: tied, member: {method: working_stress, steel: Fe250, bars: 8-25,
       anchorage: 950 mm}, expect: pass, actual: 950.00 mm, limit: 902.78 mm}
    - {title: No anchorage is given, like: tied, expect: none}

  column.helix-end-turns:
    - {title: Two turns, like: helical, member: {helix_end_turns: 2}, expect: pass, actual: 2.0, limit: 1.5}
    - {title: One and a half, like: helical, member: {helix_end_turns: 1.5}, expect: pass, boundary: true}
    - {title: No extra turn, like: helical, member: {helix_end_turns: 0}, expect: fail}
    - {title: Not declared, like: helical, expect: none}

  column.crank-ties:
    - {title: Four legs, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20, ties: 4-8}},
       expect: pass, actual: 67.459, limit: 72.593}
    - {title: On the limit, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20, ties: 187 mm^2}},
       expect: pass, boundary: true}
    - {title: Two legs, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20, ties: 2-8}},
       expect: fail, limit: 36.297}
    - {title: Plain ties, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20, ties: 4-R8}},
       expect: fail, limit: 43.731}
    - {title: Working stress, like: tied, member: {method: working_stress, crank: {offset: 40 mm, length: 300 mm,
       bars: 3-20, ties: 4-8}}, expect: pass, actual: 35.5, limit: 46.244}
    - {title: Plain ties in working stress, like: tied, member: {method: working_stress, crank: {offset: 40 mm,
       length: 300 mm, bars: 3-20, ties: 4-R8}}, expect: fail, limit: 28.149}
    - {title: The cranked bars are not given, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, ties: 4-8}},
       expect: unchecked}
    - {title: No ties declared, like: tied, member: {crank: {offset: 40 mm, length: 300 mm}}, expect: none}

  column.crank-tie-distance:
    - {title: Close to the bend, like: tied, member: {crank: {tie_distance: 100 mm}}, expect: pass, actual: 100.0,
       limit: 160.0}
    - {title: Eight diameters, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20, ties: 4-8,
       tie_distance: 160 mm}}, expect: pass, boundary: true}
    - {title: Smaller bars are cranked, like: tied, member: {crank: {bars: 2-16, tie_distance: 150 mm}}, expect: fail,
       actual: 150.0, limit: 128.0}
    - {title: Ties at no stated distance, like: tied, member: {crank: {offset: 40 mm, length: 300 mm, bars: 3-20,
       ties: 4-8}}, expect: unchecked}
    - {title: No crank, like: tied, expect: none}
