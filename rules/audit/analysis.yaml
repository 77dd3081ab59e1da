# The drawing against what the analysis assumed, and against the steel that a design program asked for.
code: IS 456:2000

values:
  conversion_tolerance: {title: "Difference put down to converting units, as 230 mm for 9 in", is: 1 %}
  printed_area: {title: Rounding of a printed area, is: 0.5 mm^2}

rules:
  - &same
    id: analysis.concrete
    title: Grade of concrete on the drawing against the analysis
    members: [beam, one_way_slab, two_way_slab, stair, column, footing, wall_footing]
    when: given(analysis.concrete)
    require: concrete == analysis.concrete
    within: conversion_tolerance
    clause: "22.1"
    groups: [analysis]
    remedy: Correct the drawing, or analyse the member as it is drawn.

  - <<: *same
    id: analysis.steel
    title: Grade of steel on the drawing against the analysis
    members: [beam, one_way_slab, two_way_slab, stair, column, footing, wall_footing]
    when: given(analysis.steel)
    require: steel.fy == analysis.steel.fy

  - <<: *same
    id: analysis.width
    title: Width on the drawing against the analysis
    members: [beam, footing, wall_footing]
    when: given(analysis.width)
    require: width == analysis.width

  - <<: *same
    id: analysis.depth
    title: Depth on the drawing against the analysis
    members: [beam, one_way_slab, two_way_slab, stair, footing, wall_footing]
    when: given(analysis.depth)
    require: depth == analysis.depth

  - <<: *same
    id: analysis.width
    title: Width on the drawing against the analysis
    members: [column]
    when: given(analysis.width)
    require: (0 if round else width) == analysis.width
    notes: &shape {when: round, text: "The drawing has a round column, and the analysis a rectangular one."}

  - <<: *same
    id: analysis.depth
    title: Depth on the drawing against the analysis
    members: [column]
    when: given(analysis.depth)
    require: (0 if round else depth) == analysis.depth
    notes: *shape

  - <<: *same
    id: analysis.diameter
    title: Diameter on the drawing against the analysis
    members: [column]
    when: given(analysis.diameter)
    require: (0 if given(width) or given(depth) else diameter) == analysis.diameter
    notes: {when: not round, text: "The drawing has a rectangular column, and the analysis a round one."}

  - id: analysis.required-steel
    title: Steel against that which the design program required
    clause: "35.2"
    groups: [analysis, strength]
    members: [beam]
    when: [given(required), "first(asked > 0, false)"]
    let:
      asked: {title: Steel required, is: need.bottom if section.sagging else need.top}
    require: Ast >= (min(asked, Ast) if first(Ast + printed_area >= asked, false) else asked)
    notes: {text: "This is the {'bottom' if section.sagging else 'top'} face."}
    remedy: Add bars.

  - id: analysis.required-steel
    title: Steel against that which the design program required
    clause: "35.2"
    groups: [analysis, strength]
    members: [column]
    when: given(required_steel)
    require: Asc >= (min(required_steel, Asc) if first(Asc + printed_area >= required_steel, false) else required_steel)
    remedy: Add bars.

  - id: analysis.required-stirrups
    title: Stirrups against those which the design program required
    clause: "35.2"
    groups: [analysis, strength]
    members: [beam]
    when: [given(required), section.sagging, "first(need.stirrups > 0, false)"]
    require: Asv_per_sv >= need.stirrups
    unit: mm^2/m
    remedy: Close up the stirrups.

  - &overstressed
    id: analysis.overstressed
    title: Sections that the design program could not design
    clause: "35.2"
    groups: [analysis, strength]
    members: [beam]
    when: [given(required), section.sagging, need.overstressed]
    require: 1 <= 0
    remedy: Enlarge the section, and run the design again.

  - <<: *overstressed
    members: [column]
    when: overstressed
