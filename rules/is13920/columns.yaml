# Columns of a ductile frame. Clause 7.6 was printed as 8.
code: IS 13920:2016
members: [column]

values:
  slight_stress:
    title: The axial stress is so slight that the rules for beams apply
    clause: "7.1"
    is: first(greatest(case, Pu) / Ag <= 0.08 * fck, false)
  # With slight stress this is undecided, so a rule that is not met is unchecked: neither failed nor silent.
  frame_column:
    title: The column is part of a ductile frame
    clause: "7.1"
    is:
      ductile and slight_stress: outside("an axial stress over 0.08 fck; below that, check it as a ductile beam")
      else: ductile
  lap_free_length:
    title: Length beside a joint that is kept free of laps
    clause: "7.3.2.1"
    is: max(l / 4, 2 * (max(b, D) - centre))
  confining:
    title: Links in the confined lengths
    clause: "7.6.1, 7.6.3, 7.6.4, 7.6.5"
    is: links if confine_full_height else first(end_ties, links)
  core_b:
    title: Width of the core, to the outside of the links
    is: b - 2 * nominal_cover
  core_D:
    title: Depth of the core, to the outside of the links
    is: D - 2 * nominal_cover
  # A leg must hold a bar, so each panel spans a whole number of the gaps between bars.
  gaps_b: {title: Gaps between the bars along the width, is: cage.along_width - 1}
  gaps_D: {title: Gaps between the bars along the depth, is: cage.along_depth - 1}
  confining_legs_x:
    title: Legs of the confining links that run along the depth
    is: first(legs_along_width, confining.legs, legs_x)
  confining_legs_y:
    title: Legs of the confining links that run along the width
    is: first(legs_along_depth, confining.legs, legs_y)
  h:
    title: Longer side of a link's panel
    clause: 7.6.1(c)(2)
    is: >-
      max(core_b * ceil(gaps_b / max(confining_legs_x - 1, 1)) / gaps_b,
      core_D * ceil(gaps_D / max(confining_legs_y - 1, 1)) / gaps_D)

rules:
  - id: ductile.column-axial
    title: Axial stress in earthquake combinations
    clause: "7.1"
    groups: [ductile, strength]
    when: [ductile, 'first(case.seismic, missing("seismic: true or false in each action"))']
    require: Pu / Ag <= 0.4 * fck
    remedy: Enlarge the column, or use a higher grade of concrete.

  - id: ductile.column-size
    title: Least side of a frame column
    clause: "7.1.1"
    groups: [ductile, detailing]
    when: frame_column
    require: least_thickness >= max(300 mm, 20 * first(largest_beam_bar, 0))
    notes:
      when: not given(largest_beam_bar)
      text: The limit of 20 beam bar diameters was not examined; give largest_beam_bar.
    remedy: Enlarge the column.

  - id: ductile.column-proportion
    title: Short side to long side of a frame column
    clause: "7.1.2"
    groups: [ductile, detailing]
    when: frame_column
    require: least_thickness / max(b, D) >= 0.4
    remedy: Thicken the column, or design it as a wall.

  - id: ductile.column-bar-count
    title: Bars in a round frame column
    clause: "7.3.1"
    groups: [ductile, detailing]
    when: [frame_column, round]
    require: bars.count >= 6
    remedy: Use more bars.

  - id: ductile.column-link-diameter
    title: Size of links in a frame column
    clause: 7.4.2(a)
    groups: [ductile, detailing]
    when: [frame_column, not round]
    require: min(links.diameter, confining.diameter) >= (10 mm if largest_bar > 32 mm else 8 mm)
    remedy: Use a larger bar for the links.

  - id: ductile.column-leg-spacing
    title: Distance between the legs of links
    clause: 7.4.2(b), 7.4.2(c)
    groups: [ductile, detailing]
    when: [frame_column, not round]
    require: >-
      max((core_b - links.diameter) * ceil(gaps_b / max(legs_x - 1, 1)) / gaps_b,
      (core_D - links.diameter) * ceil(gaps_D / max(legs_y - 1, 1)) / gaps_D) <= 300 mm
    remedy: Add cross-ties or overlapping hoops.

  - id: ductile.column-link-spacing
    title: Spacing of links in a frame column
    clause: 7.4.2(d)
    groups: [ductile, detailing]
    when: frame_column
    require: links.spacing <= least_thickness / 2
    remedy: Close up the links.

  - id: ductile.column-confining-length
    title: Length of the confining links at each end
    clause: 7.6.1(a)
    groups: [ductile]
    when: [frame_column, given(end_ties), not confine_full_height]
    require: end_zone >= max(b, D, l / 6, 450 mm)
    remedy: Run the confining links further from each joint.

  - id: ductile.column-footing-confinement
    title: Length of the confining links inside the footing
    clause: "7.6.2"
    groups: [ductile]
    when: [given(footing_confinement), frame_column]
    require: footing_confinement >= 300 mm
    remedy: Carry the confining links further into the footing.

  - id: ductile.column-confining-spacing
    title: Spacing of the confining links
    clause: 7.6.1(b)
    groups: [ductile, detailing]
    when: frame_column
    require: confining.spacing <= 6 * bars.smallest
    remedy: Close up the links at the ends of the column.

  - id: ductile.column-confining-area
    title: Area of the bar of the confining links
    clause: 7.6.1(c)
    groups: [ductile, detailing]
    when: frame_column
    let:
      shell: {title: "Gross area over core area, less one", is: b * D / (core_b * core_D) - 1}
      Ash:
        title: Least area of one bar
        is:
          round: max(0.09 * shell, 0.024) * confining.spacing * core_D * fck / fy_link
          else: max(0.18 * shell, 0.05) * confining.spacing * h * fck / fy_link
    require: pi * confining.diameter^2 / 4 >= Ash
    remedy: Close up the confining links, add cross-ties, or use a larger bar.

  - id: ductile.column-confining-panel
    title: Side of a confining link between its legs
    clause: 7.6.1(c)(2)
    groups: [ductile, detailing]
    when: [frame_column, not round]
    require: h <= 300 mm
    remedy: Add cross-ties or overlapping hoops.

topics:
  - {name: column shear from beam hinges (IS 13920), when: ductile}
  - {name: columns with slight axial stress (IS 13920), when: ductile and slight_stress}
  - {name: columns against the size of beam bars (IS 13920), when: ductile and not given(largest_beam_bar)}
