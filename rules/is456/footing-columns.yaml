# Where a column meets its footing: punching, bearing and dowels.
code: IS 456:2000
members: [footing]

values:
  load_factor: {title: Factor on this load case, is: 1 if load.design else gamma_f}
  Pc: {title: Design load from the column, symbol: P, is: load_factor * load.axial}
  Mc_long: {title: Design moment along the length, is: load_factor * abs(load.moment_long)}
  Mc_short: {title: Design moment along the width, is: load_factor * abs(load.moment_short)}
  c1: {title: Loaded side along the length, is: "first(load.step.length, column_L)"}
  c2: {title: Loaded side along the width, is: "first(load.step.width, column_B)"}
  d_mean: {title: Mean effective depth under the column, is: "(greatest(place, d_full) + least(place, d_full)) / 2"}
  d_face:
    title: Mean effective depth at the loaded face
    is: d_mean if uniform else d_mean - depth + least_height(shape, c1, c2)
  a1: {title: Side of the critical perimeter along the length, clause: "31.6.1", is: c1 + d_face}
  a2: {title: Side of the critical perimeter along the width, clause: "31.6.1", is: c2 + d_face}
  dp:
    title: Mean effective depth on the critical perimeter
    symbol: d
    is: d_mean if uniform else d_mean - depth + least_height(shape, a1, a2)
  Vp:
    title: Load outside the critical perimeter
    symbol: V
    is: Pc - force_within(soil_pressure(Pc, Mc_long, Mc_short, length, width), a1, a2)
  tau_long:
    title: Shear stress from the moment along the length
    clause: 31.6.2, 31.3.3
    is: >-
      (1 - 1 / (1 + 2 / 3 * sqrt(a1 / a2))) * Mc_long * (a1 / 2) / (dp * a1^3 / 6 + a1 * dp^3 / 6 + dp * a2 * a1^2 / 2)
      if Mc_long > 0 else 0
  tau_short:
    title: Shear stress from the moment along the width
    clause: 31.6.2, 31.3.3
    is: >-
      (1 - 1 / (1 + 2 / 3 * sqrt(a2 / a1))) * Mc_short * (a2 / 2) / (dp * a2^3 / 6 + a2 * dp^3 / 6 + dp * a1 * a2^2 / 2)
      if Mc_short > 0 else 0
  tau_p:
    title: Punching shear stress
    symbol: τv
    clause: "31.6.2"
    is:
      dp > 0: Vp / (2 * (a1 + a2) * dp) + tau_long + tau_short
      else: outside("a depth that has room for the cover and the bars")
  ks: {title: Factor for the column's proportions, clause: "31.6.3.1", is: "min(0.5 + min(c1, c2) / max(c1, c2), 1)"}
  tau_cp:
    title: Punching strength of the concrete
    symbol: τc
    clause: "31.6.3.1"
    is: (0.25 if limit_state else 0.16) * sqrt(fck * 1 MPa)

  A2: {title: Area of the column, is: "first(pi * column.diameter^2 / 4, column.width * column.depth)"}
  side_L: first(column.diameter, column.depth)
  side_B: first(column.diameter, column.width)
  growth:
    title: Growth of each side in the largest frustum within the footing
    clause: "34.4"
    is: frustum_growth(shape, side_L, side_B, 2)
  spread:
    title: Root of the supporting area over the loaded area
    symbol: √(A1/A2)
    clause: "34.4"
    is:
      uniform: min(length / side_L, width / side_B, 1 + 2 * 2 * depth / max(side_L, side_B))
      else: sqrt((1 + growth / side_L) * (1 + growth / side_B))
  fck_bearing:
    title: Grade that governs bearing, with the footing's raised for spread
    clause: 34.4, 34.4.1
    is:
      not given(column.concrete): fck
      column.concrete <= fck: column.concrete
      else: min(column.concrete, min(spread, 2) * fck)
  bearing_strength:
    title: Bearing strength of the weaker of column and footing
    clause: 34.4, 34.4.1
    is: (0.45 if limit_state else 0.25) * fck_bearing * A2
  starters:
    title: Dowels, or the column's bars carried down
    is: first(dowels, column.bars, dowels)
  fy_starters: {title: Lesser of the footing's and the column's steel, is: "min(fy, first(column.steel.fy, fy))"}
  fy_dowel: {title: Yield stress of dowels, is: "min(fy_starters, fy_mild) if starters.plain else fy_starters"}
  f_dowel:
    title: Design stress of dowels
    clause: {limit_state: "34.4.1", working_stress: Table 22}
    is:
      limit_state: 0.67 * fy_dowel
      fy_dowel >= 415 MPa: sigma_sc
      else: min(130 MPa, sigma_sc)
  dowel_strength:
    title: Strength of the dowels
    clause: "34.4.1"
    is: first(f_dowel * starters.area, 0)
    notes:
      - {when: not given(starters), text: No dowels are counted., needs: dowels}
      - when: given(starters) and not given(f_dowel)
        text: The dowels are not counted, as their design stress is not known.
        needs: steel (within Table 22, for working stress)
  excess:
    title: Load beyond the bearing strength
    clause: "34.4.1"
    is: max(greatest(load, Pc) - bearing_strength, 0)
  large_column_bars: {title: The column's bars are too large to lap, is: "first(column.bars.largest > 36 mm, false)"}
  dowel_stress: {title: Stress that bearing leaves to the dowels, is: "min(excess / starters.area, f_dowel)"}
  dowels_matter: given(starters) and (given(column.bars) or first(excess > 0, false))

rules:
  - id: footing.punching
    title: Punching shear
    clause: 31.6.3, 34.2.4.1(b)
    about: Where the perimeter would pass outside the base, one-way shear decides instead.
    groups: [strength]
    when: [not plain, a1 < length and a2 < width]
    require: tau_p <= ks * tau_cp
    notes: {when: given(load.step), text: The perimeter round a step governs.}
    remedy: Deepen the footing, or add a pedestal.

  - id: footing.load-transfer
    title: Transfer of load from the column
    clause: "34.4"
    groups: [strength]
    let:
      thrust:
        title: Load to be transferred
        is: Pc if Pc >= 0 else outside("a downward load; uplift of a footing is not covered")
    require: thrust <= bearing_strength + dowel_strength
    unit: kN
    remedy: Add dowels, enlarge the column or add a pedestal, or use a higher grade of concrete.

  - id: footing.dowel-area
    title: Least area of dowels
    clause: "34.4.3"
    groups: [detailing]
    when: given(starters)
    require: starters.area >= 0.5 % * A2
    unit: mm^2
    remedy: Add dowels.

  - id: footing.dowel-count
    title: Number of dowels
    clause: "34.4.3"
    groups: [detailing]
    when: given(starters)
    require: starters.count >= 4
    remedy: Use at least four dowels.

  - id: footing.dowel-diameter
    title: Size of dowels against the column's bars
    clause: "34.4.3"
    groups: [anchorage]
    when: [given(dowels), dowels_matter]
    require: dowels.largest <= column.bars.largest + 3 mm
    remedy: Use more and smaller dowels.

  - id: footing.dowel-length
    title: Straight length of dowels in the footing
    clause: 34.4.2, 34.4.4, 26.2.1
    about: >-
      The length is that for the force which bearing leaves to the dowels, or for their full stress under column bars
      larger than 36 mm. A bend adds nothing in compression.
    groups: [anchorage]
    when: dowels_matter
    let:
      embedded:
        title: Length above the footing's bars
        is:
          given(dowel_embedment): min(dowel_embedment, first(depth, unlimited) - first(cover, 0))
          plain: depth - cover
          else: depth - cover - bars_long.diameter - bars_short.diameter
      stress:
        title: Stress in the dowels
        is:
          given(dowels) and large_column_bars: 0.87 * fy_dowel if limit_state else f_dowel
          else: dowel_stress
      bond:
        title: Bond stress of dowels
        is: tau_bd_compression if fy_dowel > fy_mild else 1.25 * tau_bd_plain
    require: embedded >= starters.largest * stress / (4 * bond)
    remedy: Deepen the footing or add a pedestal, or use more and smaller dowels.

  - id: footing.dowel-projection
    title: Length of dowels in the column
    clause: 34.4.2, 34.4.4, 26.2.1
    about: >-
      The length is that for the force which bearing leaves to the dowels, or the development length of a column bar
      larger than 36 mm. A lap with the column's bars is checked from the column's laps.
    groups: [anchorage]
    when: given(dowel_projection)
    let:
      grade: {title: Grade of the column, is: "first(column.concrete, fck)"}
      fy_stated: first(column.steel.fy, fy)
      fy_bar:
        title: Yield stress of the bar that is developed
        is:
          large_column_bars: min(fy_stated, fy_mild) if column.bars.plain else fy_stated
          else: fy_dowel
      stress:
        title: Stress in that bar
        is:
          not large_column_bars: dowel_stress
          limit_state: 0.87 * fy_bar
          else: 190 MPa if fy_bar >= 415 MPa else 130 MPa
      bond:
        title: Bond stress in compression, in the column's concrete
        clause: {limit_state: "26.2.1.1", working_stress: B-2.1}
        is: >-
          1.25 * (1 if fy_bar <= 350 MPa else 1.6 * epoxy_factor if epoxy_coated else 1.6)
          * (bond_stress(grade) if limit_state else table_21(grade, "bond"))
    require: dowel_projection >= (column.bars.largest if large_column_bars else starters.largest) * stress / (4 * bond)
    remedy: Run the dowels further into the column.

topics:
  - {name: dowels, when: not given(starters)}
  - {name: transfer of column moments into footings, when: "any_of(load, Mc_long + Mc_short > 0)"}
