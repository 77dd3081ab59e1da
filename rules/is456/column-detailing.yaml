# A column's bars, ties and length.
code: IS 456:2000
members: [column]

values:
  least_p: {title: Least longitudinal steel, clause: 26.5.3.1(a), is: 0.8 %}
  concrete_share:
    title: Axial stress that the concrete carries
    clause: {limit_state: "39.3", working_stress: B-3.1}
    is: 0.4 * fck if limit_state else sigma_cc
  A_needed:
    title: Area that the load needs with the least steel
    clause: 26.5.3.1(b)
    is: P_greatest / (concrete_share * (1 - least_p) + (0.67 * fy if limit_state else sigma_sc) * least_p)
  widest_pitch:
    title: Greatest pitch of ties
    clause: 26.5.3.2(c)(1)
    is: min(least_thickness, 16 * bars.smallest, 300 mm)
  over_tied_strength:
    title: An axial load is more than the column would carry with ties
    is: any_of(case, no_moment and (working_stress or stocky) and P > (increase * P_tied if raised else P_tied))
  needs_helix:
    title: The load needs the increase for a helix
    clause: 26.5.3.2(d)
    is: first(over_tied_strength, true)
    notes:
      - when: not given(over_tied_strength) and not given(P_greatest)
        text: The load is taken to need the increase for a helix.
        needs: actions, with an axial load
      - when: not given(over_tied_strength) and given(P_greatest)
        text: The load is taken to need the increase for a helix.
        needs: the column's lengths, grades and bars
  single_bars:
    title: Layout of single bars
    is: outside("bars that are not bundled; check the layout of bundles by hand") if first(bundle > 1, false) else cage
  kern_load:
    title: Least load that keeps the plain section free of tension
    is: (8 if round else 6) * (Mx_end / D + My_end / b)

rules:
  - id: column.min-steel
    title: Least longitudinal steel
    clause: "26.5.3.1"
    about: >-
      In a column larger than its load needs, the least steel is taken on the area needed, and a shortfall on the gross
      area is a warning.
    groups: [detailing]
    let:
      unreinforced:
        title: A pedestal whose steel is not needed for strength
        clause: 26.5.3.1(h)
        is: pedestal and first(not any_of(case, P < kern_load or P + kern_load > concrete_share * Ag), false)
        notes: {when: unreinforced, text: The member is a pedestal whose concrete alone carries the load.}
    require: p >= (0.15 % if unreinforced else least_p)
    unit: "%"
    advisory_when: not unreinforced and Asc >= least_p * A_needed
    notes:
      only: failing
      when: not unreinforced and first(P_greatest > 0, false)
      text: On the area that the load needs, 26.5.3.1(b) asks for {least_p * A_needed}.
    remedy: Add bars.

  - id: column.max-steel
    title: Greatest longitudinal steel
    clause: 26.5.3.1(a)
    about: Over 4 % is hard to lap and is a warning; over 6 % fails.
    groups: [detailing]
    let: {most: 6 %, usual: 4 %}
    require: p <= (usual if p > usual and p <= most else most)
    unit: "%"
    advisory_when: p <= most
    remedy: Enlarge the column, or use a higher grade of concrete.

  - id: column.bar-count
    title: Number of longitudinal bars
    clause: 26.5.3.1(c), 26.5.3.1(e)
    groups: [detailing]
    require: bars.count >= (6 if round else 4)
    remedy: Use more bars.

  - id: column.bar-diameter
    title: Size of longitudinal bars
    clause: 26.5.3.1(d)
    groups: [detailing]
    require: bars.smallest >= 12 mm
    remedy: Use larger bars.

  - id: column.bar-spacing
    title: Spacing of bars round the perimeter
    clause: 26.5.3.1(g)
    groups: [detailing]
    require: max(single_bars.spacing_width, single_bars.spacing_depth) <= 300 mm
    remedy: Add bars on the longer faces.

  - id: column.bar-gap
    title: Least clear gap between bars
    clause: 26.3.2(a)
    groups: [detailing]
    let:
      closest:
        title: Least distance between the centres of bars
        is:
          round: (D - 2 * centre) * sin(180 deg / single_bars.along_width)
          else: min(single_bars.spacing_width, single_bars.spacing_depth)
    require: closest - largest_bar >= max(largest_bar, agg + 5 mm)
    remedy: Use fewer and larger bars, or enlarge the column.

  - id: column.tie-pitch
    title: Pitch of ties
    clause: 26.5.3.2(c)(1)
    groups: [detailing]
    when: not given(helix)
    require: max(ties.spacing, first(end_ties.spacing, 0)) <= widest_pitch
    remedy: Close up the ties.

  - id: column.tie-diameter
    title: Size of ties
    clause: 26.5.3.2(c)(2)
    groups: [detailing]
    let:
      thinnest: {title: "Thinnest tie, which the first printing gave in error as 16 mm", is: 6 mm, was: {1: 16 mm}}
    require: min(links.diameter, first(end_ties.diameter, unlimited)) >= max(largest_bar / 4, thinnest)
    remedy: Use a larger bar for the ties.

  - id: column.helix-pitch
    title: Greatest pitch of the helix
    clause: 26.5.3.2(d)
    groups: [detailing]
    when: given(helix)
    require: helix.spacing <= (min(75 mm, core / 6) if needs_helix else widest_pitch)
    remedy: Close up the helix.

  - id: column.helix-least-pitch
    title: Least pitch of the helix
    clause: 26.5.3.2(d)
    groups: [detailing]
    when: [given(helix), needs_helix]
    require: helix.spacing >= max(25 mm, 3 * helix.diameter)
    remedy: Open out the helix, with a larger bar if its volume is needed.

  - id: column.helix-end-turns
    title: Extra turns at each end of the helix
    clause: 26.5.3.2(d)
    groups: [detailing]
    when: given(helix_end_turns)
    require: helix_end_turns >= 1.5
    remedy: Add turns at each end of the helix.

  - id: column.tie-legs-width
    title: Legs of ties that hold the bars along the width
    clause: 26.5.3.2(a), 26.5.3.2(b)
    about: Every bar is held, or every other one where they are close together.
    groups: [detailing]
    when: [given(legs_along_width), not round]
    require: >-
      legs_along_width >=
      (floor(cage.along_width / 2) + 1 if single_bars.spacing_width - largest_bar <= 75 mm else cage.along_width)
    remedy: Add cross-ties or inner hoops.

  - id: column.tie-legs-depth
    title: Legs of ties that hold the bars along the depth
    clause: 26.5.3.2(a), 26.5.3.2(b)
    about: Every bar is held, or every other one where they are close together.
    groups: [detailing]
    when: [given(legs_along_depth), not round]
    require: >-
      legs_along_depth >=
      (floor(cage.along_depth / 2) + 1 if single_bars.spacing_depth - largest_bar <= 75 mm else cage.along_depth)
    remedy: Add cross-ties or inner hoops.

  - id: column.crank-slope
    title: Length over which bars are cranked
    clause: "26.5.3.3"
    groups: [detailing]
    when: given(crank)
    require: crank.length >= 6 * crank.offset
    remedy: Crank the bars over a greater length.

  - id: column.crank-offset
    title: Offset of cranked bars
    clause: "26.5.3.3"
    about: From 75 mm, separate dowels are needed.
    groups: [detailing]
    when: given(crank)
    require: crank.offset <= (75 mm if crank.offset < 75 mm else 74 mm)
    remedy: Splice with separate dowels.

  - id: column.crank-ties
    title: Ties against the thrust of cranked bars
    clause: "26.5.3.3"
    groups: [detailing]
    when: given(crank.ties)
    let:
      f_bars: {title: Design stress of the cranked bars, is: 0.87 * fy if limit_state else sigma_sc}
      thrust:
        title: Horizontal part of the force in the sloping bars
        is: f_bars * crank.bars.area * crank.offset / sqrt(crank.offset^2 + crank.length^2)
      f_ties:
        title: Design stress of the ties
        is:
          limit_state: 0.87 * (min(fy_link, fy_mild) if crank.ties.plain else fy_link)
          else: min(f_link, 140 MPa) if crank.ties.plain else f_link
    require: 1.5 * thrust <= f_ties * crank.ties.area
    unit: kN
    remedy: Add ties at the bends, or crank the bars over a greater length.

  - id: column.crank-tie-distance
    title: Distance of those ties from the bend
    clause: "26.5.3.3"
    groups: [detailing]
    when: given(crank.ties) or given(crank.tie_distance)
    require: crank.tie_distance <= 8 * first(crank.bars.smallest, bars.smallest)
    remedy: Move the ties closer to the bend.

  - id: column.slenderness
    title: Unsupported length
    clause: "25.3"
    groups: [stability]
    let:
      held_at_both_ends: {title: Limit for any column, clause: "25.3.1", is: 60 * least_thickness}
      free_at_one_end: {title: Limit with one end free, clause: "25.3.2", is: "100 * least_thickness^2 / max(b, D)"}
      free_end:
        title: One end is free
        is:
          given(end_condition): end_condition == "fixed_free"
          else: >-
            l > free_at_one_end and l <= held_at_both_ends
            and first(max(lex, ley) >= table_28("fixed_free") * l, true)
        notes:
          when: not given(end_condition) and free_end
          text: The column may be a cantilever, and is taken as one.
          needs: end_condition
    require: l <= (min(held_at_both_ends, free_at_one_end) if free_end else held_at_both_ends)
    remedy: Enlarge the column, or brace it.

  - id: bar.development
    title: Development length
    clause: "26.2.1"
    groups: [anchorage]
    when: given(anchorage)
    require: anchorage >= largest_bar * (Ld_per_phi if largest_bar <= thin_bar else Ld_per_phi_thick)
    remedy: Lengthen the anchorage or add a bend, or use smaller bars.

topics:
  - {name: ties at cranked bars, when: given(crank) and not given(crank.ties)}
  - {name: arrangement of column ties, when: not round and not (given(legs_along_width) and given(legs_along_depth))}
