# Expected values are model-computed, from the standard's formulas by a separate calculation.
specimens:
  flight: {type: stair, concrete: M25, steel: Fe500, exposure: mild, cover: 20 mm, depth: 200 mm, riser: 150 mm,
    tread: 250 mm, going: 2 m, landings: [1 m, 1.2 m], landings_span: along, support_width: 200 mm,
    loads: {finishes: 1 kPa, live: 3 kPa}, bottom: 12@125, distribution: 8@200}

examples:
  slab.flexure:
    - {title: "Landings span with the flight, 33.1(c)", like: flight, at: mid, expect: pass, actual: 39.551,
       limit: 61.254}
    - {title: "Beams at the top and bottom risers, 33.1(a)", like: flight, member: {landings: [0 m, 0 m],
       landings_span: null}, at: mid, expect: pass, actual: 10.623, limit: 61.254}
    - {title: "Landings span across, 33.1(b)", like: flight, member: {landings_span: across, landings: [1.2 m, 2.6 m]},
       at: mid, expect: pass, actual: 27.069, limit: 61.254}
    - {title: The same the other way round, like: flight, member: {landings_span: across, landings: [2.6 m, 1.2 m]},
       at: mid, expect: pass, actual: 27.069, limit: 61.254}
    - {title: A beam and a landing that spans across, like: flight, member: {landings_span: across, landings: [0 m,
       1.2 m]}, at: mid, expect: pass, actual: 15.637, limit: 61.254}
    - {title: A landing that spans across and a beam, like: flight, member: {landings_span: across, landings: [1.2 m,
       0 m]}, at: mid, expect: pass, actual: 15.637, limit: 61.254}
    - {title: The first landing is shared, like: flight, member: {shared_landings: [true, false]}, at: mid,
       expect: pass, actual: 37.522, limit: 61.254}
    - {title: The second landing is shared, like: flight, member: {shared_landings: [false, true]}, at: mid,
       expect: pass, actual: 36.764, limit: 61.254}
    - {title: Without self-weight, like: flight, member: {loads: {finishes: 6 kPa, live: 3 kPa, self_weight: false}},
       at: mid, expect: pass, actual: 32.670, limit: 61.254}
    - {title: A longer stated span, like: flight, member: {span: 5 m}, at: mid, expect: pass, actual: 50.276,
       limit: 61.254}
    - {title: A shorter one is not used, like: flight, member: {span: 4 m}, at: mid, expect: pass, actual: 39.551,
       limit: 61.254, says: less than 33.1}
    - {title: A stated span with no landings, like: flight, member: {span: 2.4 m, landings: [0 m, 0 m],
       support_width: null}, at: mid, expect: pass, actual: 12.642, limit: 61.254}
    - {title: "Without the landings, the flight's load throughout", like: flight, member: {span: 4.4 m, landings: null},
       at: mid, expect: pass, actual: 42.493, limit: 61.254, says: whole span}
    - {title: "If that is too much, they are needed", like: flight, member: {span: 7 m, landings: null},
       expect: unchecked}
    - {title: A thin landing where it meets the flight, like: flight, member: {landing_depth: 150 mm}, at: landing,
       expect: pass, actual: 30.788, limit: 41.575}
    - {title: Only the first end has one, like: flight, member: {landing_depth: 150 mm, landings: [0.6 m, 0 m]},
       at: landing, expect: pass, actual: 11.815, limit: 41.575}
    - {title: Only the second, like: flight, member: {landing_depth: 150 mm, landings: [0 m, 0.6 m]}, at: landing,
       expect: pass, actual: 11.815, limit: 41.575}
    - {title: The peak lies within a long landing, like: flight, member: {landing_depth: 150 mm, going: 0.75 m,
       landings: [0 m, 3 m]}, at: landing, expect: pass, actual: 23.757, limit: 41.575}
    - {title: A thin landing needs its own moment, like: flight, member: {landing_depth: 150 mm, loads: null,
       actions: {moment: 30 kN*m/m, shear: 30 kN/m}}, at: landing, expect: unchecked}

  slab.shear:
    - {title: At d from the support's face, like: flight, at: support, expect: pass, actual: 0.17382, limit: 0.59568}
    - {title: In a thin landing, like: flight, member: {landing_depth: 150 mm}, at: support, expect: pass,
       actual: 0.23528, limit: 0.73254}
    - {title: Between beams, like: flight, member: {landings: [0 m, 0 m], landings_span: null}, at: support,
       expect: pass, actual: 0.083354, limit: 0.59568}
    - {title: "At the support, on landings that span across", like: flight, member: {landings_span: across},
       at: support, expect: pass, actual: 0.14434, limit: 0.59568}
    - {title: "At the support, when its width is not known", like: flight, member: {span: 4.4 m, support_width: null},
       at: support, expect: pass, actual: 0.19517, limit: 0.59568}
    - {title: "At the support, when the way that the landings span is not known", like: flight, member: {span: 4.4 m,
       landings_span: null}, expect: pass, actual: 0.22201, limit: 0.59568}
    - {title: A shear given at the landing stands for the support, like: flight, member: {loads: null,
       actions: [{moment: 30 kN*m/m}, {at: landing, shear: 40 kN/m}]}, at: landing, expect: pass, actual: 0.22989,
       limit: 0.59568}
    - {title: So the support needs no other, like: flight, member: {loads: null, actions: [{moment: 30 kN*m/m},
       {at: landing, shear: 40 kN/m}]}, at: support, expect: none}

  section.fire-size:
    - {title: A thin landing governs, like: flight, member: {fire_rating: 2 h, landing_depth: 120 mm}, expect: fail,
       actual: 120 mm, limit: 125 mm}

  slab.landing-steel:
    - {title: 0.12 % of the landing, like: flight, member: {landing_depth: 250 mm}, expect: pass, actual: 904.78,
       limit: 300}
    - {title: On the limit, like: flight, member: {landing_depth: 250 mm, bottom: 300 mm^2/m}, expect: pass,
       boundary: true, actual: 300, limit: 300}
    - {title: Enough for the waist alone, like: flight, member: {landing_depth: 250 mm, bottom: 8@200}, expect: fail,
       actual: 251.33, limit: 300}
    - {title: A thinner landing, like: flight, member: {landing_depth: 150 mm}, expect: none}
    - {title: A landing that spans across, like: flight, member: {landings_span: across, landing_depth: 250 mm},
       expect: none}
