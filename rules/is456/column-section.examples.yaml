# The expected values are model-computed from the standard's formulas, by a calculation separate from rccheck.
# Moment capacities and cracked stresses come from a fibre model of the section.
specimens:
  tied: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm, cover: 40 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-20, bars_along_width: 3, bars_along_depth: 3,
    ties: 8@200}
  round: {type: column, concrete: M25, steel: Fe415, exposure: moderate, cover: 40 mm, unsupported_length: 3 m,
    end_condition: pinned_pinned, bars: 8-20, ties: 8@200, diameter: 450 mm}
  small: {type: column, concrete: M25, steel: Fe415, exposure: mild, width: 200 mm, depth: 300 mm, cover: 20 mm,
    unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-12, bars_along_width: 3, bars_along_depth: 3,
    ties: 6@150}
  free_layout: {type: column, concrete: M25, steel: Fe415, exposure: moderate, width: 400 mm, depth: 500 mm,
    cover: 40 mm, unsupported_length: 3 m, end_condition: pinned_pinned, bars: 8-20, ties: 8@200}

examples:
  cover.durability:
    - {title: 40 mm to the bars less the tie, like: tied, member: {cover: 32 mm}, expect: pass, boundary: true,
       actual: 32.000 mm, limit: 32.000 mm}
    - {title: Not less than the bar's diameter, like: tied, member: {bars: 8-50, ties: 12@200, cover: 35 mm},
       expect: fail, actual: 35.000 mm, limit: 38.000 mm}
    - {title: 25 mm to small bars in a thin column, like: small, expect: pass, actual: 20.000 mm, limit: 19.000 mm}
    - {title: The column is over 200 mm, like: small, member: {width: 210 mm}, expect: fail, actual: 20.000 mm,
       limit: 34.000 mm}
    - {title: A bar is over 12 mm, like: small, member: {bars: 4-13+4-12}, expect: fail, actual: 20.000 mm,
       limit: 34.000 mm}
    - {title: The cover follows from the bars' centre, like: tied, member: {cover: null, bar_centre: 55 mm},
       expect: pass, actual: 37.000 mm, limit: 32.000 mm}
    - {title: The lesser of the two covers, like: tied, member: {bar_centre: 48 mm}, expect: fail, actual: 30.000 mm,
       limit: 32.000 mm}
    - {title: Enough without the ties, like: tied, member: {ties: null}, expect: pass, boundary: true,
       actual: 40.000 mm, limit: 40.000 mm}
    - {title: It depends on the ties, like: tied, member: {ties: null, cover: 35 mm}, expect: unchecked, says: ties}

  cover.fire:
    - {title: A column needs 40 mm, like: tied, member: {fire_rating: 2 h}, expect: pass, boundary: true,
       actual: 40.000 mm, limit: 40.000 mm}

  section.fire-size:
    - {title: Exposed all round unless stated, like: tied, member: {fire_rating: 4 h}, expect: fail, actual: 400.00 mm,
       limit: 450.00 mm, says: all round}
    - {title: Exposed all round, like: tied, member: {fire_rating: 3 h, fire_exposure: full}, expect: pass,
       boundary: true, actual: 400.00 mm, limit: 400.00 mm}
    - {title: Half exposed, like: tied, member: {fire_rating: 4 h, fire_exposure: half}, expect: pass,
       actual: 400.00 mm, limit: 350.00 mm}
    - {title: One face exposed, like: tied, member: {fire_rating: 4 h, fire_exposure: one_face}, expect: pass,
       actual: 400.00 mm, limit: 240.00 mm}

  column.bar-spacing:
    - {title: The deeper of the two positions of the bars, like: tied, member: {bar_centre: 70 mm}, expect: pass,
       actual: 180.00 mm, limit: 300.00 mm}
    - {title: The layout with the most even spacing, like: free_layout, member: {depth: 700 mm, bars: 10-20},
       expect: pass, actual: 194.67 mm, limit: 300.00 mm, says: 3 along each width and 4}
    - {title: One face fixes the other, like: free_layout, member: {bars_along_width: 4}, expect: fail,
       actual: 384.00 mm, limit: 300.00 mm}
    - {title: An odd bar is left out, like: free_layout, member: {bars: 9-20}, expect: pass, actual: 192.00 mm,
       limit: 300.00 mm, says: odd bar}

  column.min-steel:
    - {title: The area of a circle, like: round, expect: pass, actual: 1.5802 %, limit: 0.80000 %}
    - {title: Three times the least side is a pedestal, like: tied, member: {bars: 8-12, effective_length_x: 1.2 m,
       effective_length_y: 1 m, actions: {axial: 500 kN}}, expect: pass, actual: 0.45239 %, limit: 0.15000 %}
    - {title: Any longer is a column, like: tied, member: {bars: 8-12, effective_length_x: 1.25 m,
       effective_length_y: 1 m, actions: {axial: 500 kN}}, expect: warn, actual: 0.45239 %, limit: 0.80000 %}

  column.axial:
    - {title: Plain bars are mild steel, like: tied, member: {bars: 8-R20, actions: {axial: 2000 kN}}, expect: pass,
       actual: 2000.0 kN, limit: 2395.8 kN}
    - {title: Just short both ways, like: tied, member: {effective_length_x: 5.99 m, effective_length_y: 4.79 m,
       actions: {axial: 2000 kN}}, expect: pass, actual: 2000.0 kN, limit: 2673.7 kN}

  column.interaction:
    - {title: Exactly 12 is slender, like: tied, member: {effective_length_x: 6 m, actions: {axial: 1500 kN,
       moment_x: 100 kNm}}, expect: pass, actual: 0.6169, limit: 1.000}
    - {title: The effective length from Table 28, like: tied, member: {end_condition: fixed_partial,
       unsupported_length: 4.5 m, actions: {axial: 1500 kN, moment_x: 50 kNm}}, expect: pass, actual: 0.7192,
       limit: 1.000}

  bar.lap:
    - {title: A column's corner bar with two diameters of cover, like: tied, member: {bars: 8-25, cover: 42 mm,
       laps: {bar: 25 mm, length: 1100 mm, kind: flexural_tension, corner: true}}, expect: pass, actual: 1100.0 mm,
       limit: 1007.4 mm}
    - {title: With less the lap is 1.4 times as long, like: tied, member: {bars: 8-25, cover: 41.5 mm,
       laps: {bar: 25 mm, length: 1100 mm, kind: flexural_tension, corner: true}}, expect: fail, actual: 1100.0 mm,
       limit: 1410.4 mm}

  ductile.link-hook-tail:
    - {title: The thickest of a column's ties sets the tail, like: tied, member: {seismic_zone: IV, end_ties: 12@100,
       link_hook: {angle: 135 deg, tail: 80 mm}}, expect: fail, actual: 80.000 mm, limit: 96.000 mm}
