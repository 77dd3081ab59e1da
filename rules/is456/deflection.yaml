# Span/depth, and the calculated deflection that may stand in for it.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab, stair]

tables:
  creep_coefficient:
    title: Creep coefficient for the age at loading
    clause: "6.2.5.1"
    axes: {name: age, unit: day, between: lower, above: hold}
    rows: {7: 2.2, 28: 1.6, 365: 1.1}

values:
  basic_ratio:
    title: Basic ratio of span to effective depth
    clause: 23.2.1(a), 23.2.1(b)
    is:
      deep: outside("rules for deep members (29), which are not encoded")
      supported == "cantilever": >-
        7 if L <= 10 m
        else outside("a calculated deflection, which a cantilever over 10 m needs; set deflection: calculated")
      supported == "simple": 20 * min(1, 10 m / L)
      else: 26 * min(1, 10 m / L)
  fs:
    title: Service stress in the tension steel
    clause: Fig 4
    is: 0.58 * fy * (Ast_required / Ast if given(M_greatest) and Ast > 0 else 1)
    notes:
      - {when: not given(M_greatest), text: "No moment is known, so the steel is taken as fully used."}
      - {when: fs < 120 MPa, text: "The steel stress of {fs} is below Fig 4, so its lowest curve is used."}
      - when: fs > 290 MPa
        text: The steel stress of {fs} is above Fig 4, so the lesser of its highest curve and the usual formula is used.
  b_deflection:
    title: Width on which the steel percentages are taken
    symbol: bf
    members: [beam]
    is: bf_effective if flanged else b
  pt_face: {title: Tension steel on the compression face's width, symbol: pt, unit: "%", is: Ast / (b_deflection * d)}
  pc_face:
    title: Compression steel on the compression face's width
    symbol: pc
    unit: "%"
    is: Asc / (b_deflection * d)
  kt:
    title: Factor for tension steel
    clause: 23.2.1(c)
    is:
      fs <= 290 MPa: fig_4(fs, pt_face)
      else: min(fig_4(fs, pt_face), 1 / max(0.225 + 0.00322 * fs / 1 MPa + 0.625 * log10(pt_face / 1 %), 0.5))
  kc: {title: Factor for compression steel, clause: 23.2.1(d), is: fig_5(pc_face) if Asc > 0 else 1}
  kf: {title: Factor for a flange, clause: 23.2.1(e), is: fig_6(b / b_deflection) if b_deflection > b else 1}

  # Annex C
  Ms_loads:
    title: Service moment from the loads
    is: first(greatest(case, M, case.from_loads and case.has_moment) / gamma_f, 0)
  Ms:
    title: Service moment
    is:
      given(place.service_moment): max(place.service_moment * strip, Ms_loads if limit_state else first(M_greatest, 0))
      given(loads) or working_stress: M_greatest / gamma_f
      else: missing("loads, or service moments")
    notes:
      when: limit_state and not given(place.service_moment) and Ms > Ms_loads
      text: An action exceeds the moment from the loads, and is divided by {gamma_f} for service.
      needs: service moments
  loads_govern: {title: The service moment is that of the loads, is: Ms <= Ms_loads}
  w_permanent: {title: Uniform load with the dead load's moment, is: w_dead + w_taper / 3}
  stated_share: {title: Permanent share as stated, is: "min(place.permanent_moment / place.service_moment, 1)"}
  known_share:
    title: Permanent share of the service moment
    is:
      loads_govern: first((w_permanent + sustained_live * w_live) / (w_permanent + w_live), stated_share)
      else: stated_share
  permanent_share:
    title: Share of the service moment that is permanent
    clause: Table 18
    is: first(known_share, 1)
    notes:
      when: not given(known_share)
      text: All the load is taken as permanent.
      needs: sustained_live, or a permanent_moment in service
  theta:
    title: Creep coefficient
    clause: "6.2.5.1"
    is: creep_coefficient(first(loading_age, 7 day))
    notes: {when: not given(loading_age), text: The member is taken as loaded at 7 days., needs: loading_age}
  Ece: {title: Long-term modulus of concrete, clause: C-4.1, is: Ec / (1 + theta)}
  gross: {title: Gross section, clause: C-2.1, is: "gross_section(b, bf, Df, D)"}
  Mcr: {title: Cracking moment, clause: "C-2.1, 6.2.2", is: 0.7 * sqrt(fck * 1 MPa) * gross.inertia / (D - gross.x)}
  cracked:
    title: Cracked section under short-term load
    clause: C-2.1
    is: cracked_section(b, bf, Df, d, Ast, Es / Ec, Asc, dc, Es / Ec - 1)
  crept:
    title: Cracked section under lasting load
    clause: C-4.1
    is: cracked_section(b, bf, Df, d, Ast, Es / Ece, Asc, dc, Es / Ece - 1)
  restrained: {title: The span has end moments, members: [beam, one_way_slab], is: supported == "continuous"}
  hogging_site: place.end and not section.sagging and place.bends
  M_relief:
    title: Service moment at this support that acts with the span's; from loads, that of the dead load alone
    members: [beam, one_way_slab]
    is: first(place.service_moment * strip, M_dead, 0)
  M_dead:
    title: Least moment of the dead load at a continuous support
    clause: Table 12
    members: [beam, one_way_slab]
    is: >-
      table_12("dead", "first_interior_support" if span_position == "end" else "other_interior_support") * w_dead * L^2
  M_ends:
    title: Sum of the service moments at the two supports
    members: [beam, one_way_slab]
    is: (1 if span_position == "end" else 2) * least(place, M_relief, hogging_site) if restrained else 0
    notes:
      when: restrained and any_of(place, not given(place.service_moment) and not given(M_dead), hogging_site)
      text: No relief is taken from the moments at the supports.
      needs: service moments at the supports
  k1:
    title: Weight of the support sections
    clause: C-2.1
    is: table_25(M_ends / (4 / 3 * (Ms + M_ends / 2))) if restrained else 0
  Igr:
    title: Gross second moment of area
    clause: C-2.1
    is: k1 * least(place, gross.inertia, hogging_site) + (1 - k1) * gross.inertia if k1 > 0 else gross.inertia
  M_cracking:
    title: Cracking moment of the span
    symbol: Mr
    clause: C-2.1
    is: k1 * least(place, Mcr, hogging_site) + (1 - k1) * Mcr if k1 > 0 else Mcr
  Ir:
    title: Cracked second moment of area
    clause: C-2.1
    is: k1 * least(place, cracked.inertia, hogging_site) + (1 - k1) * cracked.inertia if k1 > 0 else cracked.inertia
  Ir_long:
    title: The same under lasting load
    clause: C-4.1
    is: k1 * least(place, crept.inertia, hogging_site) + (1 - k1) * crept.inertia if k1 > 0 else crept.inertia
  divisor: {clause: C-2.1, is: 1.2 - M_cracking / Ms * (1 - cracked.x / (3 * d)) * (1 - cracked.x / d) * b / bf}
  divisor_long: {clause: C-2.1, is: 1.2 - M_cracking / Ms * (1 - crept.x / (3 * d)) * (1 - crept.x / d) * b / bf}
  Ieff:
    title: Effective second moment of area
    clause: C-2.1
    is: min(Ir / min(divisor, 1), Igr) if divisor > 0 else Igr
  Ieff_long:
    title: The same under lasting load
    clause: C-4.1
    is: min(Ir_long / min(divisor_long, 1), Igr) if divisor_long > 0 else Igr
  tip_ratio:
    title: Effective depth at a cantilever's tip over that at its root
    members: [beam, one_way_slab]
    is: 1 - (D - first(tip_depth, least(place, D))) / d
  flexibility:
    title: Increase of deflection for a taper
    members: [beam, one_way_slab]
    is: taper_factor(tip_ratio, 2 if loads_govern else 1) if cantilever else 1
  EI_a:
    title: Deflection times stiffness, for uniform load; for a cantilever with given moments, for a load at its tip
    symbol: EI·a
    is:
      not cantilever: flexibility * 5 / 48 * max(Ms - M_ends / 10, 0) * L^2
      loads_govern: flexibility * Ms * L^2 / 4
      else: flexibility * Ms * L^2 / 3
  a_short: {title: Short-term deflection, clause: C-2.1, is: EI_a / (Ec * Ieff) if Ms > 0 else 0}
  a_creep:
    title: Deflection from creep
    clause: C-4.1
    is: permanent_share * max(EI_a / (Ece * Ieff_long) - a_short, 0) if Ms > 0 else 0
  p_net: {title: Tension less compression steel, unit: "%", is: pt - Asc / (b * d)}
  k4:
    title: Factor on shrinkage curvature
    clause: C-3.1
    is: min((0.72 * max(p_net, 0.25 %) if p_net < 1 % else 0.65 * p_net) / sqrt(pt * 1 %), 1)
    notes: {when: p_net < 0.25 %, text: "C-3.1 starts at pt − pc = 0.25 %, and that value is used."}
  k3:
    title: Factor on shrinkage deflection
    clause: C-3.1
    is:
      cantilever: "0.5"
      supported == "simple": "0.125"
      span_position == "end": "0.086"
      else: "0.063"
  a_shrinkage:
    title: Deflection from shrinkage
    clause: "C-3.1, 6.2.4.1"
    is: flexibility * k3 * k4 * 0.0003 / D * L^2
  a_total: {title: Final deflection, clause: C-1, is: a_short + a_creep + a_shrinkage}
  dead_share:
    title: Share of the service moment that is in place with the partitions and finishes
    is: w_permanent / (w_permanent + w_live) if loads_govern else first(stated_share, 0)
  divisor_dead: {clause: C-2.1, is: 1.2 - (1.2 - divisor) / dead_share}
  Ieff_dead:
    title: Effective second moment of area under that share
    clause: C-2.1
    is: min(Ir / min(divisor_dead, 1), Igr) if divisor_dead > 0 else Igr
  a_dead:
    title: Short-term deflection under that share
    clause: C-2.1
    is: dead_share * EI_a / (Ec * Ieff_dead) if Ms > 0 and dead_share > 0 else 0
  a_later: {title: Deflection after partitions and finishes, clause: 23.2(b), is: a_total - a_dead}
  a_total_limit: {title: Greatest final deflection, clause: 23.2(a), is: L / 250}
  a_later_limit: {title: Greatest deflection after partitions and finishes, clause: 23.2(b), is: "min(L / 350, 20 mm)"}

rules:
  - &span_depth
    id: beam.span-depth
    title: Span to effective depth
    clause: "23.2.1"
    groups: [serviceability]
    members: [beam]
    when: place.principal
    require: L / d <= basic_ratio * kt * kc * kf
    unit: ""
    alternatives: &calculated
      when: deflection == "calculated"
      require: max(a_total / a_total_limit, a_later / a_later_limit) <= 1
      clause: 23.2, Annex C
      text: >-
        Span/depth is not met, but the calculated deflections are within their limits; the figure is the larger share
        used.
    notes:
      only: failing
      when: deflection != "calculated"
      text: "A calculated deflection may stand in for this rule: set deflection: calculated."
    remedy: Deepen the member, or add steel to lower its service stress.

  - <<: *span_depth
    id: slab.span-depth
    clause: "24.1, 23.2.1"
    members: [one_way_slab, stair]

  - <<: *span_depth
    id: slab.span-depth
    clause: "24.1, 23.2.1"
    members: [two_way_slab]
    alternatives:
      - when: [L <= 3.5 m, loads.live <= 3 kN/m^2, fy <= 415 MPa, not one_way]
        require: L / D <= (40 if supported == "continuous" else 35) * (0.8 if deformed else 1)
        clause: "24.1"
        text: Note 2 of 24.1 suffices for this lightly loaded short panel; the figure is span to overall depth.
      - *calculated

  - &deflection
    id: beam.deflection
    title: Calculated final deflection
    clause: 23.2(a), 42.1, Annex C
    groups: [serviceability]
    members: [beam]
    when: [deflection == "calculated", place.principal]
    require: a_total <= a_total_limit
    remedy: Deepen the member, or add compression steel.

  - <<: *deflection
    id: slab.deflection
    members: [one_way_slab, two_way_slab, stair]

  - &later_deflection
    <<: *deflection
    id: beam.deflection-after-finishes
    title: Calculated deflection after partitions and finishes
    clause: 23.2(b), 42.1, Annex C
    require: a_later <= a_later_limit

  - <<: *later_deflection
    id: slab.deflection-after-finishes
    members: [one_way_slab, two_way_slab, stair]
