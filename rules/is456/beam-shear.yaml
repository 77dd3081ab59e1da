# Beams in shear and torsion.
code: IS 456:2000
members: [beam]

values:
  V_past_end_stirrups:
    title: Shear where the end stirrups stop
    is: max(greatest(place, V_support, place.end) - w * (first((L - ln) / 2, 0) + first(stirrup_zone, d)), 0)
    notes:
      when: not given(stirrup_zone)
      text: The mid-span stirrups are taken to start at d from the support.
      needs: stirrup_zone
  V_applied: {title: Design shear, symbol: V, is: V_loads if case.from_loads else case.shear}
  V:
    title: Design shear
    clause: {limit_state: "40.1.1", working_stress: B-5.1.1}
    is:
      not given(section.slope): V_applied
      case.has_moment or section.slope < 0: abs(V_applied - M * tan(section.slope) / d)
      else: V_applied
  Ve:
    title: Shear, with any torsion
    clause: {limit_state: "41.3.1", working_stress: B-6.3.1}
    is: V + 1.6 * case.torsion / b if case.torsion > 0 else V
  tau_v: {title: Nominal shear stress, clause: {limit_state: "40.1", working_stress: B-5.1}, is: Ve / (b * d)}

  legs:
    title: Legs of a stirrup
    is: first(links.legs, 2)
    notes: {when: given(links.diameter) and not given(links.legs), text: The stirrups are taken to have two legs.}
  Asv: {title: Area of a stirrup's legs, is: legs * pi * links.diameter^2 / 4}
  Asv_per_sv:
    title: Stirrup steel along the beam
    symbol: Asv/sv
    unit: mm^2/m
    is: first(links.area, Asv / links.spacing)
  Vus:
    title: Shear carried by the stirrups
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is: f_link * Asv_per_sv * d * (sin(stirrup_angle) + cos(stirrup_angle)) if given(stirrup_angle) else f_link * Asv_per_sv * d
  f_bent:
    title: Design stress of bent-up bars
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is:
      limit_state: 0.87 * min(fy, fy_link_cap)
      first(section.bent_up.bars.largest <= thin_bar, false): min(sigma_st_thin, 230 MPa)
      else: min(sigma_st_thick, 230 MPa)
  V_bent:
    title: Shear carried by bent-up bars, which is at most the stirrups' share
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is: min(f_bent * section.bent_up.bars.area * sin(section.bent_up.angle), Vus)
  Vc: {title: Shear carried by the concrete, is: tau_c * b * d}
  V_resisted:
    title: Shear strength
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is:
      deep: outside("rules for deep members (29), which are not encoded")
      given(section.bent_up) and (place.end or given(place.end_shear) or not given(support)): Vc + Vus + V_bent
      else: Vc + Vus
  V_enhanced:
    title: Shear strength near a support, with the stirrups in the middle three quarters of the shear span
    clause: {limit_state: "40.5.1, 40.5.2", working_stress: B-5.5}
    is: min(2 * d * tau_c / case.shear_span, tau_c_max) * b * d + 0.75 * Vus
    notes: The strength near the support is enhanced by 40.5; the tension bars must be anchored beyond the failure plane.

  twisted: {title: Some load case has torsion, is: "given(actions) and any_of(place, any_of(case, case.torsion > 0))"}
  designed_for_torsion:
    title: Torsion needs its own steel here
    clause: {limit_state: "41.3.3", working_stress: B-6.3.3}
    is: any_of(place, any_of(case, case.torsion > 0 and not case.reverse and tau_v > tau_c))
  x1: {title: Width of a stirrup on its centre line, is: b - 2 * cover - links.diameter}
  y1: {title: Depth of a stirrup on its centre line, is: D - 2 * cover - links.diameter}

rules:
  - id: beam.shear
    title: Shear strength
    clause: {limit_state: "40.4, 40.2.1, Table 19", working_stress: "B-5.4, Table 23"}
    groups: [strength]
    when: case.has_shear
    require: V <= (max(V_resisted, V_enhanced) if given(case.shear_span) and case.shear_span < 2 * d else V_resisted)
    unit: kN
    remedy: Close up the stirrups, or use more legs or a larger bar.

  - id: beam.shear-stress
    title: Greatest shear stress
    clause: {limit_state: "40.2.3, Table 20", working_stress: "B-5.2.3, Table 24"}
    groups: [strength]
    when: case.has_shear
    require: tau_v <= tau_c_max
    remedy: Enlarge the section, or use a higher grade of concrete. More stirrups cannot cure this.

  - id: beam.min-stirrups
    title: Spacing that gives the least shear steel
    clause: "26.5.1.6"
    groups: [detailing]
    when: place.main
    let:
      f_least: {title: Design stress of the stirrups, is: "0.87 * min(fy_link, fy_link_cap)"}
      least_steel: {title: Least shear steel, unit: mm^2/m, is: 0.4 MPa * b / f_least}
    require: links.spacing <= Asv / least_steel
    alternatives:
      - when: given(links.area)
        require: links.area >= least_steel
        unit: mm^2/m
        clause: "26.5.1.6"
        text: The stirrups are given as an area.
      - when: minor
        require: greatest(place, greatest(case, tau_v / tau_c, case.has_shear), any_of(case, case.has_shear)) <= 0.5
        clause: "26.5.1.6"
        text: The least shear steel is waived for a minor member whose shear stress is under half of the concrete's strength.
    remedy: Close up the stirrups, or use a larger bar.

  - id: beam.stirrup-spacing
    title: Greatest spacing of stirrups
    clause: "26.5.1.5"
    groups: [detailing]
    when: place.main
    require: links.spacing <= min(d if first(stirrup_angle <= 45 deg, false) else 0.75 * d, 300 mm)
    remedy: Close up the stirrups.

  - id: beam.shear-steel-angle
    title: Slope of inclined stirrups and bent-up bars
    clause: {limit_state: "40.4", working_stress: B-5.4}
    groups: [detailing]
    when: [given(stirrup_angle) or given(bent_up) or given(sections), place.main, given(stirrup_angle) or given(section.bent_up)]
    require: min(first(stirrup_angle, 90 deg), section.bent_up.angle if given(section.bent_up) else 90 deg) >= 45 deg
    unit: deg
    remedy: Slope the shear steel at 45 degrees or more to the beam's axis.

  - id: beam.torsion-stirrups
    title: Spacing of stirrups for torsion and shear
    clause: {limit_state: "41.4.3", working_stress: B-6.4.3}
    about: Where the equivalent shear stress is within the concrete's strength the clause does not bind, and this is a warning.
    groups: [strength]
    when: [twisted, case.torsion > 0, not case.reverse]
    let:
      b1: {title: Between the corner bars across the width, is: room - phi}
      d1:
        title: Between the corner bars over the depth
        is: D - 2 * (cover + links.diameter) - (phi + section.compression.largest) / 2
      hoop: {title: Area of the two outer legs, is: 2 * pi * links.diameter^2 / 4}
      for_hoops: f_link * hoop / (case.torsion / (b1 * d1) + V / (2.5 * d1))
      for_all_legs: f_link * Asv / ((tau_v - tau_c) * b) if tau_v > tau_c else unlimited
    require: links.spacing <= min(for_hoops, for_all_legs)
    advisory_when: tau_v <= tau_c
    remedy: Close up the stirrups, or use a larger bar for the closed hoop.

  - id: beam.torsion-spacing
    title: Greatest spacing of torsion stirrups
    clause: 26.5.1.7(a)
    groups: [strength, torsion]
    when: [twisted, "any_of(case, case.torsion > 0 and not case.reverse)"]
    require: links.spacing <= min(x1, y1, (x1 + y1) / 4, 300 mm)
    advisory_when: not any_of(case, case.torsion > 0 and not case.reverse and tau_v > tau_c)
    remedy: Close up the stirrups.

  - id: beam.torsion-corner-bars
    title: A bar in each corner of the torsion stirrups
    clause: 26.5.1.7(b)
    groups: [strength, torsion]
    when: [twisted, place.main, designed_for_torsion]
    require: min(section.tension.count, section.compression.count) >= 2
    remedy: Put a bar in each corner.

topics:
  - {name: torsion, when: not twisted}
