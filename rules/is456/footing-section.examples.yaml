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
  footing.soil-pressure:
    - {title: Lift-off along the length, like: pad, member: {service: {axial: 400 kN, moment_long: 400 kNm}},
       expect: fail, actual: 238.9 kPa, limit: 200.0 kPa, says: lifts off}
    - {title: Lift-off along the width, like: pad, member: {service: {axial: 400 kN, moment_short: -250 kNm}},
       expect: fail, actual: 222.3 kPa, limit: 200.0 kPa, says: lifts off}
    - {title: Lift-off both ways, like: pad,
       member: {service: {axial: 400 kN, moment_long: 250 kNm, moment_short: 150 kNm}}, expect: fail, actual: 261.2 kPa,
       limit: 200.0 kPa, says: lifts off}
    - {title: Only a corner bears, like: pad,
       member: {service: {axial: 400 kN, moment_long: 450 kNm, moment_short: 300 kNm}}, expect: fail, actual: 814.8 kPa,
       limit: 200.0 kPa}
    - {title: Nearly overturned along the length, like: pad, member: {service: {axial: 410 kN, moment_long: 700 kNm}},
       expect: fail, actual: 1667 kPa, limit: 200.0 kPa, says: lifts off}
    - {title: Nearly overturned along the width, like: pad, member: {service: {axial: 410 kN, moment_short: 470 kNm}},
       expect: fail, actual: 1852 kPa, limit: 200.0 kPa, says: lifts off}
    - {title: Overturned along the length, like: pad, member: {service: {axial: 410 kN, moment_long: 750 kNm}},
       expect: fail, says: overturns}
    - {title: Overturned along the width, like: pad, member: {service: {axial: 410 kN, moment_short: 500 kNm}},
       expect: fail, says: overturns}
    - {title: Lifted out of the ground, like: pad, member: {service: {axial: -100 kN}}, expect: fail, says: overturns}
    - {title: An allowance for own weight, like: pad, member: {self_weight_allowance: 15 %}, expect: pass,
       actual: 172.5 kPa, limit: 200.0 kPa}
    - {title: Weight of a sloped footing, like: sloped, expect: pass, actual: 108.0 kPa, limit: 200.0 kPa}
    - {title: Weight of a stepped footing, like: stepped, expect: pass, actual: 107.7 kPa, limit: 200.0 kPa}
    - {title: Weight of plain concrete, like: pedestal, expect: pass, actual: 347.7 kPa, limit: 400.0 kPa}
    - {title: Weight of a slope that has no top, like: sloped,
       member: {top_length: null, top_width: null, column: null}, expect: unchecked}

  footing.flexure:
    - {title: A round column acts as its inscribed square, like: pad, member: {column: {diameter: 450 mm}}, at: long,
       expect: pass, actual: 404.6 kN*m, limit: 497.3 kN*m}
    - {title: Actions are not factored again, like: pad, member: {actions: {axial: 1200 kN, moment_long: 100 kNm}},
       at: long, expect: pass, actual: 350.1 kN*m, limit: 497.3 kN*m}
    - {title: Lift-off both ways, like: pad,
       member: {service: {axial: 400 kN, moment_long: 250 kNm, moment_short: 150 kNm}}, at: long, expect: pass,
       actual: 312.4 kN*m, limit: 497.3 kN*m}
    - {title: "Lift-off both ways, across the width", like: pad,
       member: {service: {axial: 400 kN, moment_long: 250 kNm, moment_short: -150 kNm}}, at: short, expect: pass,
       actual: 204.1 kN*m, limit: 418.2 kN*m}
    - {title: The column's load alone lies outside the base, like: pad,
       member: {service: {axial: 100 kN, moment_long: 160 kNm}}, expect: unchecked}
    - {title: Uplift, like: pad, member: {service: {axial: -50 kN}}, expect: unchecked, says: uplift}
    - {title: A smaller stated depth is used, like: pad, member: {effective_depth: 500 mm}, at: long, expect: pass,
       actual: 351.6 kN*m, limit: 456.6 kN*m}
    - {title: A larger stated depth is not, like: pad, member: {effective_depth: 560 mm}, at: short, expect: pass,
       actual: 243.8 kN*m, limit: 418.2 kN*m}
    - {title: A stated depth alone, like: pad, member: {effective_depth: 500 mm, depth: null, cover: null}, at: long,
       expect: pass}
    - {title: "Without cover, the bars still limit a stated depth", like: pad,
       member: {effective_depth: 590 mm, cover: null}, at: short, expect: pass, actual: 243.8 kN*m, limit: 459.1 kN*m}
    - {title: Counted bars, like: pad, member: {bars_long: 14-16}, at: long, expect: pass, actual: 351.6 kN*m,
       limit: 520.7 kN*m}
    - {title: A band and the bars outside it, like: pad, member: {band_bars: 16@150}, at: short, expect: pass,
       actual: 243.8 kN*m, limit: 622.4 kN*m}
    - {title: A square has no band, like: pad, member: {width: 3 m, band_bars: 16@100}, at: short, expect: pass,
       actual: 410.1 kN*m, limit: 418.2 kN*m}
    - {title: No bars, like: pad, member: {bars_long: none}, at: long, expect: fail}
    - {title: An edge with no room for the bars, like: sloped, member: {edge_depth: 10 mm, service: {axial: 5 kN}},
       expect: unchecked}
    - {title: Sloped, like: sloped, at: long, expect: pass, actual: 273.4 kN*m, limit: 489.4 kN*m}
    - {title: "Sloped, across the width", like: sloped, at: short, expect: pass, actual: 241.2 kN*m, limit: 511.5 kN*m}
    - {title: Sloped from the column's face, like: sloped, member: {top_length: null, top_width: null}, at: long,
       expect: pass, actual: 273.4 kN*m, limit: 473.6 kN*m, says: column's face}
    - {title: Sloped and over-reinforced, like: sloped, member: {bars_long: 20@100}, at: long, expect: pass,
       actual: 273.4 kN*m, limit: 1234 kN*m}
    - {title: "Sloped, in working stress", like: sloped, member: {method: working_stress}, at: long, expect: pass,
       actual: 182.3 kN*m, limit: 308.4 kN*m}
    - {title: "Sloped, where the concrete's stress governs", like: sloped,
       member: {method: working_stress, bars_long: 20@100}, at: long, expect: pass, actual: 182.3 kN*m,
       limit: 511.3 kN*m}
    - {title: An edge as deep as the footing, like: pad, member: {edge_depth: 600 mm}, at: long, expect: pass,
       actual: 351.6 kN*m, limit: 497.3 kN*m}
    - {title: A flat top without an edge depth, like: sloped, member: {edge_depth: null}, expect: unchecked,
       says: edge_depth}
    - {title: "At the column, on the step's width", like: stepped, at: long, expect: pass, actual: 273.4 kN*m,
       limit: 469.5 kN*m}
    - {title: Compression reaches below a narrow step, like: stepped,
       member: {steps: [{length: 2 m, width: 400 mm, depth: 50 mm}]}, at: long, expect: pass, actual: 273.4 kN*m,
       limit: 459.8 kN*m}
    - {title: At the step, like: stepped, member: {steps: [{length: 1 m, width: 800 mm, depth: 450 mm}]}, at: long,
       expect: fail, actual: 175.0 kN*m, limit: 137.4 kN*m, says: step}
    - {title: At the lower of two steps, like: stepped, member: {steps: [{length: 1.4 m, width: 1 m, depth: 300 mm},
       {length: 900 mm, width: 600 mm, depth: 230 mm}]}, at: short, expect: fail, actual: 107.2 kN*m, limit: 70.51 kN*m,
       says: step}

  footing.one-way-shear:
    - {title: The real area of a sloped section, like: sloped, at: long, expect: pass, actual: 0.2258 MPa,
       limit: 0.3610 MPa}
    - {title: A round column, like: pad, member: {column: {diameter: 450 mm}}, at: long, expect: pass,
       actual: 0.3316 MPa, limit: 0.3578 MPa}
    - {title: Lift-off both ways, like: pad,
       member: {service: {axial: 400 kN, moment_long: 250 kNm, moment_short: 150 kNm}}, at: long, expect: pass,
       actual: 0.2705 MPa, limit: 0.3578 MPa}
    - {title: "Further down the slope, when the load is near the edge", like: sloped,
       member: {depth: 600 mm, edge_depth: 150 mm, service: {axial: 250 kN, moment_long: 320 kNm}}, at: long,
       expect: fail, actual: 0.5665 MPa, limit: 0.4022 MPa, says: on the slope}
    - {title: At d from a tall step, like: stepped,
       member: {depth: 900 mm, steps: [{length: 900 mm, width: 700 mm, depth: 600 mm}]}, at: long, expect: fail,
       actual: 0.4817 MPa, limit: 0.4180 MPa, says: step}
    - {title: At the edge of a long step, like: stepped,
       member: {steps: [{length: 2 m, width: 1.8 m, depth: 400 mm}], service: {axial: 1050 kN}}, at: long, expect: fail,
       actual: 0.4483 MPa, limit: 0.4180 MPa, says: step}
    - {title: "At d from the column, just past a step", like: stepped, at: long, expect: pass, actual: 0.3006 MPa,
       limit: 0.3877 MPa}
