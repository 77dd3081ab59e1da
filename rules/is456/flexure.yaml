# The strength of a section in bending, by both methods. Each kind of member defines b, bf, Df, d, Ast, Asc and dc.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab, stair, footing, wall_footing]

values:
  phi: {title: Largest tension bar, is: tension_bar}
  plain_bars: any_of(place, first(section.tension.plain, false))
  largest_bar:
    title: Largest main bar
    is: first(greatest(place, phi, first(Ast > 0, in_bending)), missing("the sizes of the main bars"))
  M_greatest: {title: Greatest design moment here, symbol: M, is: "greatest(case, Me, bending_case)"}
  Ld:
    title: Development length of the largest tension bar
    clause: "26.2.1"
    is: phi * (Ld_per_phi if phi <= thin_bar else Ld_per_phi_thick)

  # Limit state
  xu_max:
    title: Limiting depth of the neutral axis
    clause: 38.1(f)
    is:
      fy == 250 MPa: 0.53 * d
      fy == 415 MPa: 0.48 * d
      fy == 500 MPa: 0.46 * d
      else: d * epsilon_cu / (epsilon_cu + 0.002 + fyd / Es)
  block: {title: Stress block, clause: "38.1, G-2.2", is: "stress_block(0.36 * fck, 0.42, 0.45 * fck, 0.15, 0.65)"}
  Ts: {title: Force in the tension steel at yield, clause: G-1.1, is: 0.87 * fy * Ast}
  xu:
    title: Depth of the neutral axis
    clause: G-1.1, G-2.1, G-2.3
    is:
      Asc == 0 and (Df == 0 or Ts <= 0.36 * fck * bf * Df): Ts / (0.36 * fck * bf)
      else: neutral_axis(Ts, b, bf, Df, Asc, dc, block, steel_curve, concrete_curve)
  x:
    title: Depth of the neutral axis that counts for strength
    clause: G-1.1
    is: min(xu, xu_max)
    notes: {when: xu > xu_max, text: "The section is over-reinforced, so its capacity is that at xu,max."}
  yf:
    title: Depth of the stress block in the flange
    clause: G-2.2, G-2.2.1, G-2.3
    is: Df if xu >= xu_max and Df / d <= 0.2 else min(Df, 0.15 * x + 0.65 * Df)
  M_concrete:
    title: Moment of the concrete about the tension steel
    clause: G-1.1, G-2.2
    is:
      Df == 0 or x <= Df: 0.36 * fck * bf * x * (d - 0.42 * x)
      else: 0.36 * fck * b * x * (d - 0.42 * x) + 0.45 * fck * (bf - b) * yf * (d - yf / 2)
  fsc:
    title: Stress in the compression bars, less the concrete they displace
    clause: G-1.2, Fig 23
    is: net_bar_stress(epsilon_cu * (x - dc) / x, steel_curve, concrete_curve)
  Mu:
    title: Moment of resistance
    clause: 38.1, Annex G
    is: M_concrete if Asc == 0 else M_concrete + fsc * Asc * (d - dc) if Ast > 0 else 0

  # Working stress
  sigma_st:
    title: Permissible tension in the bars
    clause: Table 22
    is: sigma_st_thin if deformed or first(phi <= thin_bar, false) else sigma_st_thick
    notes:
      when: not deformed and not given(phi)
      text: The lower stress of mild steel bars over 20 mm is used.
      needs: bar sizes (only an area is given)
  elastic:
    title: Cracked elastic section
    clause: B-1.3, B-2.2
    is: cracked_section(b, bf, Df, d, Ast, m, Asc, dc, 1.5 * m - 1)
  Mr:
    title: Moment of resistance
    clause: B-2
    is: min(sigma_cbc / elastic.x, sigma_st / (m * (d - elastic.x))) * elastic.inertia if Ast > 0 else 0

  # The tension steel that the greatest moment needs
  M_web_limit: {title: Limiting moment of the web, clause: G-1.1, is: 0.36 * fck * bf * xu_max * (d - 0.42 * xu_max)}
  Ast_required:
    title: Tension steel required
    clause: {limit_state: Annex G, working_stress: B-2}
    is:
      M_greatest <= 0: "0"
      working_stress: elastic_steel_for(M_greatest, sigma_st, m, b, bf, Df, d)
      Df > 0: compression_for(M_greatest, b, bf, Df, d, block) / (0.87 * fy)
      M_greatest <= M_web_limit: >-
        0.36 * fck * b * d * (1 - sqrt(1 - 4 * 0.42 * M_greatest / (0.36 * fck * b * d^2))) / (2 * 0.42 * 0.87 * fy)
      Asc > 0: (0.36 * fck * b * xu_max + (M_greatest - M_web_limit) / (d - dc)) / (0.87 * fy)
      else: M_greatest / (0.87 * fy * (d - 0.42 * xu_max))

  tau_c:
    title: Shear strength of the concrete
    clause: {limit_state: "40.2.1", working_stress: B-5.2.1}
    is: table_19(pt, fck) if limit_state else table_23(pt, fck)
