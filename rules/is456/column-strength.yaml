# Columns under axial load, bending and shear. Working stress actions are factored for the check that B-4.3 requires.
code: IS 456:2000
members: [column]

values:
  P: {title: Axial load, is: 'first(case.axial, missing("actions, with an axial load"))'}
  P_greatest: {title: Greatest axial load, symbol: P, is: "greatest(case, P)"}
  to_ultimate: {title: Factor that makes the actions ultimate, clause: "B-4.3, Table 18", is: 1 if limit_state else 1.5}
  Pu: {title: Factored axial load, is: to_ultimate * P}
  Mx_end:
    title: Larger end moment across the depth
    is: max(abs(case.moment_x.first), abs(case.moment_x.last)) if given(case.moment_x) else 0
  My_end:
    title: Larger end moment across the width
    is: max(abs(case.moment_y.first), abs(case.moment_y.last)) if given(case.moment_y) else 0
  no_moment: Mx_end == 0 and My_end == 0
  ex_min: {title: Least eccentricity across the depth, clause: "25.4", is: "max(l / 500 + D / 30, 20 mm)"}
  ey_min: {title: Least eccentricity across the width, clause: "25.4", is: "max(l / 500 + b / 30, 20 mm)"}

  # The axial formulas
  stocky:
    title: The column is short, and its least eccentricity is small
    clause: "39.3"
    is: ex_min <= 0.05 * D and ey_min <= 0.05 * b and not slender_x and not slender_y
  axial_decides:
    title: The axial formula decides
    is: no_moment and (working_stress or (first(stocky, false) and first(P >= 0, true)))
  Cr:
    title: Reduction for a long column
    clause: B-3.3
    is: min(max(1.25 - slenderness / 48, 0), 1)
  slenderness:
    title: Effective length over the side, or over the core of a helix
    clause: B-3.3
    is: max(lex, ley) / core if given(helix) else max(lex / D, ley / b)
  P_tied:
    title: Axial strength
    clause: {limit_state: "39.3", working_stress: B-3.1}
    is: 0.4 * fck * Ac + 0.67 * fy * Asc if limit_state else Cr * (sigma_cc * Ac + sigma_sc * Asc)
  helix_ratio:
    title: Volume of the helix over that of the core
    clause: "39.4.1"
    is: pi * (core - helix.diameter) * helix.diameter^2 / (core^2 * helix.spacing)
  helix_suffices:
    title: The helix earns the increase
    clause: "39.4.1"
    is: given(helix) and first(helix_ratio >= 0.36 * (D^2 / core^2 - 1) * fck / min(fy_link, 415 MPa), false)
    notes:
      - when: given(helix) and given(helix_ratio) and not helix_suffices
        text: The helix is too light for the increase of 39.4.
      - when: given(helix) and not given(helix_ratio)
        text: The increase for a helix is not taken.
        needs: cover, and the size and pitch of the helix
  P_axial:
    title: Axial strength
    clause: {limit_state: "39.3, 39.4", working_stress: "B-3.1, B-3.2"}
    is: 1.05 * P_tied if helix_suffices else P_tied
  sigma_st:
    title: Permissible tension in the bars
    clause: Table 22
    is: sigma_st_thin if first(largest_bar <= thin_bar, false) else sigma_st_thick

  # Limit state: slenderness
  strength_x: {title: Strength across the depth, clause: "39.1", is: "envelope(cage.x, steel_curve, concrete_curve)"}
  strength_y: {title: Strength across the width, clause: "39.1", is: "envelope(cage.y, steel_curve, concrete_curve)"}
  Puz: {title: Load that sets the exponent, clause: "39.6", is: 0.45 * fck * Ac + 0.75 * fy * Asc}
  balanced_strain: {title: Strain in the outermost bars at the balanced load, clause: "39.7.1.1", is: "0.002"}
  Pbx: {title: Balanced load across the depth, clause: "39.7.1.1", is: "balanced_load(strength_x, balanced_strain)"}
  Pby: {title: Balanced load across the width, clause: "39.7.1.1", is: "balanced_load(strength_y, balanced_strain)"}
  kx: {title: Reduction of the additional moment, clause: "39.7.1.1", is: "min((Puz - Pu) / (Puz - Pbx), 1)"}
  ky: {title: Reduction of the additional moment, clause: "39.7.1.1", is: "min((Puz - Pu) / (Puz - Pby), 1)"}
  Max:
    title: Additional moment across the depth
    clause: "39.7.1"
    is: max(kx * Pu, 0) * D / 2000 * (lex / D)^2 if slender_x else 0
  May:
    title: Additional moment across the width
    clause: "39.7.1"
    is: max(ky * Pu, 0) * b / 2000 * (ley / b)^2 if slender_y else 0
  is_braced:
    title: The column is braced
    clause: "39.7.1"
    is: first(braced, false)
    notes:
      when: not given(braced) and first(end_condition in ["fixed_fixed", "fixed_pinned", "pinned_pinned"], true)
      text: The column is taken as unbraced.
      needs: braced
  Mx_other:
    title: Smaller end moment, negative in double curvature
    is: case.moment_x.first * case.moment_x.last / Mx_end
  My_other:
    title: Smaller end moment, negative in double curvature
    is: case.moment_y.first * case.moment_y.last / My_end
  Mix:
    title: Initial moment across the depth
    clause: "39.7.1"
    is:
      slender_x and Mx_end > 0 and Mx_other < Mx_end and is_braced: max(0.4 * Mx_other + 0.6 * Mx_end, 0.4 * Mx_end)
      else: Mx_end
  Miy:
    title: Initial moment across the width
    clause: "39.7.1"
    is:
      slender_y and My_end > 0 and My_other < My_end and is_braced: max(0.4 * My_other + 0.6 * My_end, 0.4 * My_end)
      else: My_end

  # Limit state: the least eccentricity raises one moment at a time
  Mux:
    title: Design moment across the depth
    clause: "39.7.1"
    is: max(to_ultimate * Mix + Max, to_ultimate * Mx_end)
  Muy:
    title: Design moment across the width
    clause: "39.7.1"
    is: max(to_ultimate * Miy + May, to_ultimate * My_end)
  Mux_e:
    title: Design moment across the depth, with the least eccentricity
    clause: "25.4, 39.2"
    is: max(Pu * ex_min + Max, Mux)
  Muy_e:
    title: Design moment across the width, with the least eccentricity
    clause: "25.4, 39.2"
    is: max(Pu * ey_min + May, Muy)
  Mux1: {title: Moment capacity across the depth at this load, clause: "39.5", is: "moment_capacity(strength_x, Pu)"}
  Muy1: {title: Moment capacity across the width at this load, clause: "39.5", is: "moment_capacity(strength_y, Pu)"}
  alpha_n:
    title: Exponent of the load contour
    clause: "39.6"
    is: min(max(1 + (Pu / Puz - 0.2) / (0.8 - 0.2), 1), 2)
  ratio_x:
    title: Interaction with the least eccentricity across the depth
    clause: "39.5, 39.6"
    is: Mux_e / Mux1 if Muy == 0 else (Mux_e / Mux1)^alpha_n + (Muy / Muy1)^alpha_n
  ratio_y:
    title: Interaction with the least eccentricity across the width
    clause: "39.5, 39.6"
    is: Muy_e / Muy1 if Mux == 0 else (Mux / Mux1)^alpha_n + (Muy_e / Muy1)^alpha_n
  interaction:
    title: Interaction of load and moments
    clause: "39.5, 39.6"
    is:
      Pu > strength_x.squash: Pu / strength_x.squash
      -Pu > strength_x.pull: -Pu / strength_x.pull
      Pu < 0 and no_moment: -Pu / strength_x.pull
      min(Mux1, Muy1) <= 0: unlimited
      else: max(ratio_x, ratio_y)
    notes:
      when: Pu > strength_x.squash or -Pu > strength_x.pull
      text: The axial load alone is more than the section carries; the figure is their ratio.

  # Working stress with moments
  mc:
    title: Bars in compression count this many times, less the concrete they displace
    clause: B-4.1
    is: 1.5 * m - 1
  sigma_direct: {title: Direct stress, symbol: "σcc,cal", clause: B-4.1, is: P / (Ag + mc * Asc)}
  Zx: {title: Section modulus across the depth, is: "uncracked_inertia(cage.x, mc) / (D / 2)"}
  Zy: {title: Section modulus across the width, is: "uncracked_inertia(cage.y, mc) / (b / 2)"}
  Mx_e: {title: "Moment across the depth, with the least eccentricity", clause: "25.4", is: "max(Mx_end, P * ex_min)"}
  My_e: {title: "Moment across the width, with the least eccentricity", clause: "25.4", is: "max(My_end, P * ey_min)"}
  sigma_bending:
    title: Bending stress
    symbol: σcbc,cal
    clause: B-4.1
    is:
      round: max(sqrt(Mx_e^2 + My_end^2), sqrt(Mx_end^2 + My_e^2)) / Zx
      else: max(Mx_e / Zx + My_end / Zy, Mx_end / Zx + My_e / Zy)
  cracks:
    title: The tension is too great for the uncracked section
    clause: B-4.1
    is: sigma_bending - sigma_direct > (0.35 if Mx_end > 0 and My_end > 0 else 0.25) * (sigma_bending + sigma_direct)
  cracked_x: {title: Cracked section, clause: B-4.2, is: "cracked_column(cage, P, Mx_e, My_end, m, mc)"}
  cracked_y: {title: Cracked section, clause: B-4.2, is: "cracked_column(cage, P, Mx_end, My_e, m, mc)"}

  # Shear. A count of legs in the ties' notation has no direction, so a face takes no more of them than it has bars.
  legs_x:
    title: Legs of the ties that run along the depth
    is: first(legs_along_width, min(links.legs, cage.along_width), 2)
    notes:
      when: not round and not given(legs_along_width) and not given(links.legs) and first(cage.along_width > 2, true)
      text: No cross-ties are taken to hold the bars along the width.
      needs: legs_along_width
  legs_y:
    title: Legs of the ties that run along the width
    is: first(legs_along_depth, min(links.legs, cage.along_depth), 2)
    notes:
      when: not round and not given(legs_along_depth) and not given(links.legs) and first(cage.along_depth > 2, true)
      text: No cross-ties are taken to hold the bars along the depth.
      needs: legs_along_depth
  V_round:
    title: Resultant shear on a round section
    symbol: V
    is: sqrt(first(case.shear_x, 0 kN)^2 + first(case.shear_y, 0 kN)^2)
    notes: >-
      The standard gives no rule for shear on a round section. The resultant shear is taken on the diameter and the
      depth to the centroid of half the bars.
  Vx: {title: Shear along the depth, is: "V_round if round else abs(first(case.shear_x, 0))"}
  Vy: {title: Shear along the width, is: "V_round if round else abs(first(case.shear_y, 0))"}
  delta:
    title: Factor on the concrete's shear strength for axial load
    clause: {limit_state: "40.2.2", working_stress: B-5.2.2}
    is: min(1 + (3 if limit_state else 5) * P / (Ag * fck), 1.5) if P >= 0 else 0
    notes: {when: P < 0, text: "The standard gives no rule for axial tension, so the concrete's share is left out."}
  pt_x: {title: Steel on the tension side, symbol: pt, unit: "%", is: cage.x.Ast / (b * cage.x.d)}
  pt_y: {title: Steel on the tension side, symbol: pt, unit: "%", is: cage.y.Ast / (D * cage.y.d)}
  tau_cx:
    title: Shear strength of the concrete
    symbol: τc
    clause: &concrete_shear {limit_state: "40.2.1", working_stress: B-5.2.1}
    is: table_19(pt_x, fck) if limit_state else table_23(pt_x, fck)
  tau_cy:
    title: Shear strength of the concrete
    symbol: τc
    clause: *concrete_shear
    is: table_19(pt_y, fck) if limit_state else table_23(pt_y, fck)
  leg_force:
    title: Force in one leg for each unit of length, where the ties are lightest
    is: >-
      f_link * pi / 4
      * min(links.diameter^2 / links.spacing, first(end_ties.diameter^2 / end_ties.spacing, unlimited))

rules:
  - id: column.axial
    title: Axial strength
    clause: {limit_state: "39.3, 39.4", working_stress: B-3}
    groups: [strength]
    when: axial_decides
    let:
      resisted: P_axial if first(P >= 0, true) else sigma_st * Asc
    require: abs(P) <= (increase * resisted if raised else resisted)
    unit: kN
    remedy: Add bars, enlarge the column, or use a higher grade of concrete.

  - id: column.interaction
    title: Axial load with bending
    clause: {limit_state: "39.5, 39.6, 39.7", working_stress: B-4.1}
    groups: [strength]
    when: not axial_decides or not given(P)
    let:
      stress_sum:
        title: Sum of the stress ratios
        clause: B-4.1
        is: (max(sigma_direct, 0) / sigma_cc + sigma_bending / sigma_cbc) / Cr if Cr > 0 else unlimited
    require: (interaction if limit_state else stress_sum / increase if raised else stress_sum) <= 1
    unit: ""
    remedy: Add bars, enlarge the column, or use a higher grade of concrete.

  - id: column.limit-state
    title: Axial load with bending, by the limit state method
    clause: B-4.3
    groups: [strength]
    when: [working_stress, not no_moment]
    require: interaction <= 1
    unit: ""
    remedy: Add bars, enlarge the column, or use a higher grade of concrete.

  - id: column.concrete-stress
    title: Stress in the concrete of the cracked section
    clause: B-4.2
    groups: [strength]
    when: [working_stress, not no_moment, cracks]
    require: max(cracked_x.concrete, cracked_y.concrete) <= Cr * (increase * sigma_cbc if raised else sigma_cbc)
    remedy: Enlarge the column, or use a higher grade of concrete.

  - id: column.steel-stress
    title: Tension in the bars of the cracked section
    clause: B-4.2
    groups: [strength]
    when: [working_stress, not no_moment, cracks]
    require: max(cracked_x.tension, cracked_y.tension) <= Cr * (increase * sigma_st if raised else sigma_st)
    remedy: Add bars, or enlarge the column.

  - id: column.compression-steel-stress
    title: Compression in the bars of the cracked section
    clause: B-4.2
    groups: [strength]
    when: [working_stress, not no_moment, cracks]
    require: max(cracked_x.compression, cracked_y.compression) <= Cr * (increase * sigma_sc if raised else sigma_sc)
    remedy: Add bars, or enlarge the column.

  - id: column.direct-tension
    title: Direct tension on the concrete
    clause: B-2.1.1
    groups: [strength]
    when: [working_stress, "first(P < 0, false)"]
    let:
      grade: {title: Tabulated grade, is: 5 MPa * floor(fck_tabulated / 5 MPa)}
      greatest_tension: {title: Value for the highest grades, is: 5.2 MPa, was: {4: 5.6 MPa}}
      permitted:
        title: Permissible tension, which the clause lists in steps that lie on two lines
        is: min(0.16 * grade - 0.4 MPa, 0.08 * grade + 1.2 MPa, greatest_tension)
    require: -P / (Ac + m * Asc) <= permitted
    remedy: Enlarge the column, or use a higher grade of concrete.

  - id: column.shear-x
    title: Shear along the depth
    clause: &shear {limit_state: "40.4, 40.2.2", working_stress: "B-5.4, B-5.2.2"}
    groups: [strength]
    when: given(case.shear_x)
    require: >-
      Vx <= (increase * delta * tau_cx * b + link_increase * legs_x * leg_force if raised
      else delta * tau_cx * b + legs_x * leg_force) * cage.x.d
    unit: kN
    remedy: Close up the ties, or add legs.

  - id: column.shear-y
    title: Shear along the width
    clause: *shear
    groups: [strength]
    when: given(case.shear_y)
    require: >-
      Vy <= (increase * delta * tau_cy * D + link_increase * legs_y * leg_force if raised
      else delta * tau_cy * D + legs_y * leg_force) * cage.y.d
    unit: kN
    remedy: Close up the ties, or add legs.

  - id: column.shear-stress
    title: Greatest shear stress
    clause: {limit_state: "40.2.3, Table 20", working_stress: "B-5.2.3, Table 24"}
    groups: [strength]
    when: given(case.shear_x) or given(case.shear_y)
    require: max(Vx / (b * cage.x.d), Vy / (D * cage.y.d)) <= tau_c_max
    remedy: Enlarge the column, or use a higher grade of concrete.

topics:
  - {name: "gravity load alone, without the increase of B-2.3", when: "working_stress and not any_of(case, not raised)"}
  - {name: shear in columns, when: "not any_of(case, given(case.shear_x) or given(case.shear_y))"}
