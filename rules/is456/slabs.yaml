# Solid slabs and the waists of stairs.
code: IS 456:2000
members: [one_way_slab, two_way_slab, stair]

values:
  least_thickness: {members: [one_way_slab], is: "first(tip_depth, depth)"}
  least_share_mild:
    title: Least mild steel
    clause: "26.5.2.1"
    members: &with_footings [one_way_slab, two_way_slab, stair, footing, wall_footing]
    is: 0.15 %
  least_share_deformed: {title: Least high-strength steel, clause: "26.5.2.1", members: *with_footings, is: 0.12 %}
  least_share:
    title: Least steel, as a share of the gross section
    clause: "26.5.2.1"
    members: *with_footings
    is: least_share_deformed if fy >= 415 MPa else least_share_mild
  least_share_across:
    title: Least distribution steel, as a share of the gross section
    clause: "26.5.2.1"
    members: [one_way_slab, two_way_slab, stair, wall_footing]
    is:
      first(distribution_steel.fy, steel.fy) >= 415 MPa and not first(cross_bars.plain, false): least_share_deformed
      else: least_share_mild
  widest_distribution:
    title: Greatest spacing of distribution bars
    clause: 26.3.3(b)(2)
    members: [one_way_slab, two_way_slab, stair, wall_footing]
    is: 300 mm
    was: {3: 450 mm}

rules:
  - id: slab.flexure
    title: Bending strength
    clause: {limit_state: "38.1, Annex G", working_stress: B-2}
    groups: [strength]
    when: bending_case
    require: M / b <= capacity / b
    unit: kN*m/m
    remedy: Close up the main bars, or thicken the slab.

  - id: slab.neutral-axis
    title: Depth of the neutral axis
    clause: 38.1(f), G-1.1
    about: The tension steel must yield before the concrete crushes.
    groups: [strength]
    when: [limit_state, in_bending]
    require: xu <= xu_max
    remedy: Thicken the slab.

  - &shear
    id: slab.shear
    title: Shear in a solid slab without shear steel
    clause: {limit_state: "40.2.1.1, Table 19", working_stress: "B-5.2.1.1, Table 23"}
    groups: [strength]
    when: [case.has_shear, not free_edge, not borrowed_shear]
    require: tau_v <= k * tau_c
    remedy: Thicken the slab, or add tension steel at the support.

  - <<: *shear
    id: slab.edge-shear
    title: Shear at a further support
    about: >-
      The discontinuous long edge of a panel whose other long edge is continuous, and any support whose section
      differs from the one where the shear was given.
    when: [case.has_shear, free_edge or borrowed_shear]

  - id: slab.shear-stress
    title: Greatest shear stress in a solid slab
    clause: {limit_state: "40.2.3.1, Table 20", working_stress: "B-5.2.3.1, Table 24"}
    groups: [strength]
    when: case.has_shear
    require: tau_v <= tau_c_max / 2
    remedy: Thicken the slab.

  - id: slab.min-steel
    title: Least main steel
    clause: "26.5.2.1"
    groups: [detailing]
    when: in_bending
    require: section.tension.area >= least_share * D
    unit: mm^2/m
    remedy: Close up the main bars.

  - id: slab.min-distribution
    title: Least distribution steel
    clause: "26.5.2.1"
    groups: [detailing]
    when: has_distribution
    require: cross_bars.area >= least_share_across * depth
    unit: mm^2/m
    remedy: Close up the distribution bars.

  - id: slab.main-spacing
    title: Spacing of main bars
    clause: 26.3.3(b)(1)
    groups: [detailing, serviceability]
    when: [in_bending, "first(Ast > 0, true)"]
    require: section.tension.spacing <= min(3 * d, 300 mm)
    alternatives:
      when: cracking == "calculated"
      require: crack_width <= crack_limit
      unit: mm
      clause: 26.3.3, Annex F
      text: The bars are wider apart than the simple rule allows, but the calculated crack width is within its limit.
    notes:
      only: failing
      when: cracking != "calculated"
      text: "A calculated crack width may justify a wider spacing: set cracking: calculated."
    remedy: Use smaller bars at a closer spacing.

  - id: slab.distribution-spacing
    title: Spacing of distribution bars
    clause: 26.3.3(b)(2)
    groups: [detailing, serviceability]
    when: [has_distribution, "first(cross_bars.area > 0, true)"]
    require: cross_bars.spacing <= min(5 * d_span, widest_distribution)
    remedy: Use smaller bars at a closer spacing.

  - id: slab.bar-diameter
    title: Size of bars against the slab's thickness
    clause: "26.5.2.2"
    groups: [detailing]
    when: [not place.simple_end, "first(Ast > 0, in_bending)"]
    require: max(phi, first(cross_bars.diameter, 0)) <= D / 8
    remedy: Use smaller bars, or thicken the slab.

  - id: slab.min-bar-gap
    title: Least clear gap between main bars
    clause: 26.3.2(a)
    groups: [detailing]
    when: [in_bending, given(section.tension.spacing)]
    require: section.tension.spacing - phi >= max(phi, agg + 5 mm)
    remedy: Use larger bars at a wider spacing.
