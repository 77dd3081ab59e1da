# A column's section, its bars and its lengths. x is bending across the depth D; y is bending across the width b.
code: IS 456:2000
members: [column]

tables:
  table_28:
    title: Recommended ratio of effective to unsupported length
    clause: Table 28
    axes: {name: ends, between: words}
    rows: {fixed_fixed: 0.65, fixed_pinned: 0.80, pinned_pinned: 1.00, fixed_guided: 1.20, fixed_partial: 1.50,
           pinned_guided: 2.00, fixed_free: 2.00}

values:
  round: given(diameter)
  b: {title: Width, is: "first(diameter, width)"}
  D: {title: Depth, is: "first(diameter, depth)"}
  least_thickness: {title: Least lateral dimension, is: "min(b, D)"}
  Ag: {title: Gross area, is: pi * D^2 / 4 if round else b * D}
  Asc: {title: Longitudinal steel, is: bars.area}
  Ac: {title: Area of concrete, is: Ag - Asc}
  p: {title: Longitudinal steel, unit: "%", is: Asc / Ag}
  plain_bars: first(bars.plain, false)
  plain_concrete: "false"
  largest_bar: {title: Largest longitudinal bar, is: bars.largest}
  links: {title: Ties or helix, is: "first(helix, ties)"}
  thickest_link: {title: Largest tie, is: "max(links.diameter, first(end_ties.diameter, 0))"}

  centre:
    title: From the face to the centre of the bars
    is: first(max(bar_centre, centre_from_cover), bar_centre, centre_from_cover)
  centre_from_cover: cover + links.diameter + largest_bar / 2
  nominal_cover:
    title: Nominal cover
    is: first(min(cover, cover_from_centre), cover, cover_from_centre if given(bar_centre) else cover)
  cover_from_centre: bar_centre - largest_bar / 2 - links.diameter
  bar_cover: {title: Cover to the longitudinal bars, is: "first(centre - largest_bar / 2, cover)"}
  member_cover:
    title: Nominal cover that leaves the longitudinal bars their own
    clause: "26.4.2.1"
    is: >-
      (25 mm if first(least_thickness <= 200 mm and largest_bar <= 12 mm, false) else max(40 mm, largest_bar))
      - first(links.diameter, 0)
    notes: {when: not given(links.diameter), text: The ties are not counted towards the cover of the bars., needs: ties}
  fire_cover: {title: Cover for the fire rating, clause: Table 16A, is: 'table_16a(fire_rating, "column")'}
  fire_size:
    title: Least size for the fire rating
    clause: Fig 1
    is:
      first(fire_exposure == "full", true): fig_1(fire_rating, "column_full")
      fire_exposure == "half": fig_1(fire_rating, "column_half")
      else: fig_1(fire_rating, "column_one_face")
    notes:
      when: not given(fire_exposure)
      text: The column is taken as exposed to fire all round; set fire_exposure if a wall shields it.

  cage:
    title: Layout of the bars
    is:
      round: round_cage(bars, D, centre)
      else: rectangular_cage(bars, b, D, centre, first(bars_along_width, 0), first(bars_along_depth, 0))
    notes:
      - when: not round and not given(bars_along_width) and not given(bars_along_depth) and bars.count > 4
        text: >-
          The bars are taken as {cage.along_width} along each width and {cage.along_depth} along each depth, corners
          included; give bars_along_width if they lie otherwise.
      - when: not round and bars.count > 2 * (cage.along_width + cage.along_depth) - 4
        text: The odd bar has no symmetric place, and is left out.

  l: {title: Unsupported length, clause: "25.1.3", is: unsupported_length}
  le_from_ends:
    title: Effective length from the end conditions
    clause: 25.2, E-3
    is: table_28(end_condition) * l if given(end_condition) else missing("end_condition, or effective_length_x and _y")
  lex: {title: Effective length for bending across the depth, is: "first(effective_length_x, le_from_ends)"}
  ley: {title: Effective length for bending across the width, is: "first(effective_length_y, le_from_ends)"}
  slender_ratio: {title: Slenderness from which a column is slender, clause: "25.1.2", is: "12"}
  slender_x: {title: Slender across the depth, clause: "25.1.2", is: lex / D >= slender_ratio}
  slender_y: {title: Slender across the width, clause: "25.1.2", is: ley / b >= slender_ratio}
  pedestal:
    title: The member is a pedestal
    clause: "25.1.1"
    is: first(max(lex, ley) <= 3 * least_thickness, false)
  core:
    title: Diameter of the core, to the outside of the helix
    clause: "39.4.1"
    is: D - 2 * nominal_cover
