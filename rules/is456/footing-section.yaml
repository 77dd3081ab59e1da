# A footing's shape, loads and steel. A wall footing is a pad one metre long under a wall of the same length.
code: IS 456:2000
members: [footing, wall_footing]

values:
  plan_L: {title: Length of the base, symbol: L, members: [footing], is: length}
  plan_B: {title: Width of the base, symbol: B, members: [footing], is: width}
  inscribed:
    title: Side of the square inscribed in a round column
    clause: "34.2.2"
    members: [footing]
    is: column.diameter / sqrt(2)
  column_L: {title: Column's side along the length, members: [footing], is: "first(inscribed, column.depth)"}
  column_B: {title: Column's side along the width, members: [footing], is: "first(inscribed, column.width)"}
  sloped:
    title: The top slopes
    members: [footing]
    is: not given(steps) and (given(edge_depth) or given(top_length) or given(top_width))
  edge: {title: Depth where any slope ends, is: edge_depth if sloped else depth}
  shape:
    title: Shape of the footing
    members: [footing]
    is: >-
      footing_shape(length, width, depth, edge, first(top_length, column_L) if sloped else length,
      first(top_width, column_B) if sloped else width, steps)
    notes:
      when: edge_depth < depth and not (given(top_length) and given(top_width))
      text: The slope is taken to start at the column's face; give top_length and top_width for a flat top.
  stepped: {title: The footing has steps, members: [footing], is: given(steps)}
  moment_offset: {title: From the centre to the section for moment, clause: "34.2.3", members: [footing], is: face}
  anchor_offset: {title: From the centre to where the bars must be developed, members: [footing], is: face}
  phi_below:
    title: Long bars that lie below these
    members: [footing]
    is: 0 if section.long else bars_long.diameter
  band: {title: Bars in the central band, members: [footing], is: band_bars}
  banded: {title: These bars have a central band, members: [footing], is: given(band_bars) and reach < b}

  plain_concrete: plain
  least_thickness: {title: Thickness at the edge, is: shape.edge if stepped else edge}
  nominal_cover: cover
  bar_cover: cover
  member_cover: {title: Least cover in a footing, clause: "26.4.2.2", is: 50 mm}
  uniform: {title: The depth is uniform, is: edge >= depth if sloped else not stepped}

  reach: {title: Side along these bars, is: plan_L if section.long else plan_B}
  b: {title: Side across these bars, is: plan_B if section.long else plan_L}
  bf: b
  Df: "0"
  Asc: "0"
  dc: "0"
  strip: {members: [footing], is: "1"}
  on_slope: section.station > 0
  beside_column: not given(section.step) and not on_slope
  column_face: {title: From the centre to the column's face, is: (column_L if section.long else column_B) / 2}
  face:
    title: From the centre to the section
    is:
      given(section.step): (section.step.length if section.long else section.step.width) / 2
      on_slope: column_face + section.station * (reach / 2 - column_face)
      else: column_face
  cut: {title: Section at the face, clause: "34.1.1", is: "cut_at(shape, section.long, face)"}
  D: {title: Overall depth at the face, is: depth if uniform else cut.height}
  tension_bar: max(section.tension.diameter, band.diameter) if banded else section.tension.diameter
  Ast:
    title: Steel across the whole section
    is:
      given(section.tension.counted): section.tension.counted.area
      banded: band.area * reach + section.tension.area * (b - reach)
      else: section.tension.area * b
    notes:
      when: banded and given(section.tension.counted)
      text: The count of bars is taken to include those in the central band.
  Ast_band: {title: Steel in the central band, is: "min(band.area * reach, Ast) if banded else Ast * reach / b"}
  d_geometric:
    title: Effective depth from the geometry
    clause: "23.0"
    is: depth - cover - phi_below - (0 if first(Ast == 0, false) else phi) / 2
  d_most:
    title: Greatest effective depth that the geometry allows
    is: first(d_geometric, first(depth, unlimited) - first(cover, 0) - first(phi_below, 0) - first(phi, 0) / 2)
  d_full:
    title: Effective depth under the column
    is: min(effective_depth, d_most) if given(effective_depth) else d_geometric
  d_given: d_full if uniform else d_full - (depth - D)
  d:
    title: Effective depth
    clause: "23.0"
    is: d_given if d_given > 0 else outside("a depth that has room for the cover and the bars")
  xu_shaped:
    title: Depth of the neutral axis in the real section
    symbol: xu
    clause: 34.1.1, 38.1
    is: shaped_neutral_axis(cut, Ts, concrete_curve)
  capacity:
    title: Moment of resistance
    clause: "34.1.1"
    is:
      uniform: Mu if limit_state else Mr
      limit_state: shaped_ultimate_moment(cut, min(xu_shaped, xu_max), d, concrete_curve)
      else: shaped_elastic_moment(cut, Ast, d, m, sigma_cbc, sigma_st)
  Ast_needed:
    title: Steel that the moment needs
    is:
      uniform: Ast_required
      limit_state: shaped_compression_for(cut, M_greatest, d, xu_max, concrete_curve) / (0.87 * fy)
      else: shaped_elastic_steel_for(cut, M_greatest, d, m, sigma_st)

  factor: {title: Factor on this load case, is: 1 if case.design else gamma_f}
  pressure:
    title: Design pressure, from the column's load alone
    is: soil_pressure(factor * case.axial, factor * case.moment_long, factor * case.moment_short, plan_L, plan_B)
  at_face:
    title: Pressure beyond the section for moment
    clause: "34.2.3"
    is: beyond(pressure, section.long, moment_offset)
  Me: {title: Design moment, symbol: M, clause: "34.2.3", is: at_face.moment}
  bending_case: "true"
  shear_case: beside_column
  in_bending: "true"
  shear_offset:
    title: From the centre to the section for shear
    clause: 34.2.4.1(a), 34.1.1
    # Only within d of the column does load reach it directly. Further out, every section must carry its own shear.
    is: face + d if beside_column else min(face + d, max(face, column_face + d_full))
  at_d:
    title: Pressure beyond the section for shear
    clause: "34.2.4.1"
    is: beyond(pressure, section.long, shear_offset)
  V: {title: Design shear, clause: "34.2.4.1", is: at_d.shear}
  shear_cut: {title: Section for shear, is: "cut_at(shape, section.long, shear_offset)"}
  A_shear:
    title: Area that resists shear
    clause: "34.1.1"
    is: b * d if uniform else area_above(shear_cut, shear_cut.height - (D - d))
  pt: {title: Tension steel, unit: "%", is: Ast / A_shear}

  own_weight:
    title: Weight of the footing
    clause: "19.2.1"
    is:
      given(self_weight_allowance): self_weight_allowance * abs(bearing.axial)
      else: (24 kN/m^3 if plain else unit_weight) * shape.volume
  N: {title: Service load on the soil, is: bearing.axial + own_weight}
  overturns: N <= 0 or 2 * abs(bearing.moment_long) >= N * plan_L or 2 * abs(bearing.moment_short) >= N * plan_B
  service_pressure:
    title: Service pressure
    is: soil_pressure(N, bearing.moment_long, bearing.moment_short, plan_L, plan_B)
  q:
    title: Greatest service pressure
    clause: "34.1"
    unit: kPa
    is: unlimited if overturns else service_pressure.peak
    notes:
      - {when: overturns, text: "The load lifts or overturns the footing: its resultant is not within the base."}
      - {when: service_pressure.lifts, text: Part of the base lifts off the soil.}
