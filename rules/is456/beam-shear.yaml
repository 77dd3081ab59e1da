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
  V_at_ends:
    title: Greatest shear given at an end
    is: greatest(place, place.end_shear, place.end and given(place.end_shear))
  V_not_given:
    title: Shear at an end, in place of that at mid-span
    is: case.shear if place.end else first(V_at_ends, case.shear)
    notes:
      when: given(V_not_given)
      text: No shear is given here, so the greatest at an end is used.
      needs: actions with a shear at mid, the greatest that its stirrups carry
  V_applied: {title: Design shear, symbol: V, is: "V_loads if case.from_loads else first(case.shear, V_not_given)"}
  to_shear_section:
    title: From the end of the effective span to the section for shear
    is: first((L - ln) / 2 + shear_offset, 0)
  M_with_shear:
    title: Moment at the section for shear, erring on the safe side
    is:
      not case.from_loads: M
      place.simple_end: V_support * to_shear_section
      section.slope < 0: M
      cantilever: M * (first(ln, L) / L)^2 if place.principal else M
      place.end: max(M - V_support * to_shear_section, 0)
      else: "0"
  V:
    title: Design shear
    clause: {limit_state: "40.1.1", working_stress: B-5.1.1}
    is:
      not given(section.slope): V_applied
      case.has_moment or section.slope < 0: abs(V_applied - M_with_shear * tan(section.slope) / d)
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
    is:
      given(stirrup_angle): f_link * Asv_per_sv * d * (sin(stirrup_angle) + cos(stirrup_angle))
      else: f_link * Asv_per_sv * d
  f_bent:
    title: Design stress of bent-up bars
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is:
      limit_state: 0.87 * min(fy, fy_link_cap)
      else: min(sigma_st_thin if first(section.bent_up.bars.largest <= thin_bar, false) else sigma_st_thick, 230 MPa)
  V_bent:
    title: Shear carried by bent-up bars, which is at most the stirrups' share
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is: min(f_bent * section.bent_up.bars.area * sin(section.bent_up.angle), Vus)
  bent_up_here:
    title: The bent-up bars count here, as this is an end or its shear stands for the ends
    is:
      place.end or given(sections.mid.bent_up): "true"
      given(loads): "false"
      else: first(greatest(case, case.shear, given(case.shear)) >= first(V_at_ends, 0), false)
  Vc: {title: Shear carried by the concrete, is: tau_c * b * d}
  tau_c_case: {title: Shear strength of the concrete in this case, is: increase * tau_c if raised else tau_c}
  V_raised:
    title: Shear strength with wind or earthquake; bent-up bars are not raised
    is: V_resisted + (increase - 1) * Vc + (link_increase - 1) * Vus
  V_resisted:
    title: Shear strength
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is:
      deep: outside("rules for deep members (29), which are not encoded")
      given(section.bent_up) and bent_up_here: Vc + Vus + V_bent
      else: Vc + Vus
  V_enhanced:
    title: Shear strength near a support, with the stirrups in the middle three quarters of the shear span
    clause: {limit_state: "40.5.1, 40.5.2", working_stress: B-5.5}
    is: >-
      min(2 * d * tau_c_case / case.shear_span, tau_c_max) * b * d + 0.75 * (link_increase * Vus if raised else Vus)
    notes: The strength near the support is enhanced by 40.5; the tension bars must be anchored past the failure plane.

  near_support:
    title: The load is near a support that compresses the end
    is: case.shear_span < 2 * d and first(confined_ends, true)

  twisted: {title: Some load case has torsion, is: "given(actions) and any_of(place, any_of(case, case.torsion > 0))"}
  designed_for_torsion:
    title: Torsion needs its own steel somewhere in the beam
    clause: {limit_state: "41.3.2, 41.3.3", working_stress: "B-6.3.2, B-6.3.3"}
    is: any_of(place, any_of(case, case.torsion > 0 and not case.reverse and tau_v > tau_c_case))
  x1: {title: Width of a stirrup on its centre line, is: b - 2 * cover - links.diameter}
  y1: {title: Depth of a stirrup on its centre line, is: D - 2 * cover - links.diameter}

rules:
  - id: beam.shear
    title: Shear strength
    clause: {limit_state: "40.4, 40.2.1, Table 19", working_stress: "B-5.4, Table 23"}
    groups: [strength]
    when: case.has_shear
    require: >-
      V <= (max(V_raised if raised else V_resisted, V_enhanced) if given(case.shear_span) and near_support
      else V_raised if raised else V_resisted)
    unit: kN
    notes: &lateral_increase
      only: failing
      when: working_stress and not case.from_loads and not given(case.seismic)
      text: "B-2.3 allows a third more stress in a case with wind or earthquake: mark it seismic: true."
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
      least_steel:
        title: Least shear steel
        clause: {limit_state: "40.3", working_stress: B-5.3}
        unit: mm^2/m
        is: 0.4 MPa * b / f_least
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
        text: The least shear steel is waived for a minor member whose shear stress is under half the concrete's limit.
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
    when:
      - given(stirrup_angle) or given(bent_up) or given(sections)
      - place.main
      - given(stirrup_angle) or given(section.bent_up)
    let:
      flattest:
        title: Least slope of the shear steel
        is:
          given(section.bent_up): min(section.bent_up.angle, first(stirrup_angle, unlimited))
          else: stirrup_angle
    require: flattest >= 45 deg
    unit: deg
    remedy: Slope the shear steel at 45 degrees or more to the beam's axis.

  - id: beam.torsion-stirrups
    title: Spacing of stirrups for torsion and shear
    clause: {limit_state: "41.4.3", working_stress: B-6.4.3}
    about: Where the concrete can carry the equivalent shear stress the clause does not bind, and this is a warning.
    groups: [strength, torsion]
    when: [twisted, case.torsion > 0, not case.reverse]
    let:
      b1: {title: Between the corner bars across the width, is: room - phi}
      d1:
        title: Between the corner bars over the depth
        is: D - 2 * (cover + links.diameter) - (phi + section.compression.largest) / 2
      hoop: {title: Area of the two outer legs, is: "min(legs, 2) * pi * links.diameter^2 / 4"}
      f_hoop: {title: Design stress of the stirrups, is: link_increase * f_link if raised else f_link}
      for_hoops: f_hoop * hoop / (case.torsion / (b1 * d1) + V / (2.5 * d1))
      for_all_legs: f_hoop * Asv / ((tau_v - tau_c_case) * b) if tau_v > tau_c_case else unlimited
    require: links.spacing <= min(for_hoops, for_all_legs)
    advisory_when: tau_v <= tau_c_case
    notes: *lateral_increase
    remedy: Close up the stirrups, or use a larger bar for the closed hoop.

  - id: beam.torsion-spacing
    title: Greatest spacing of torsion stirrups
    clause: 26.5.1.7(a)
    groups: [strength, torsion]
    when: [twisted, "any_of(case, case.torsion > 0 and not case.reverse)"]
    require: links.spacing <= min(x1, y1, (x1 + y1) / 4, 300 mm)
    advisory_when: not any_of(case, case.torsion > 0 and not case.reverse and tau_v > tau_c_case)
    remedy: Close up the stirrups.

  - id: beam.torsion-stirrup-angle
    title: Torsion stirrups are square to the axis
    clause: 26.5.1.7(a)
    groups: [strength, torsion]
    when: [given(stirrup_angle), twisted, designed_for_torsion]
    require: stirrup_angle >= 90 deg
    unit: deg
    remedy: Use closed vertical stirrups.

  - id: beam.torsion-corner-bars
    title: A bar in each corner of the torsion stirrups
    clause: 26.5.1.7(b)
    groups: [strength, torsion]
    when: [twisted, place.main, designed_for_torsion]
    require: min(section.tension.count, section.compression.count) >= 2
    remedy: Put a bar in each corner.

topics:
  - {name: torsion, when: not twisted}
  - {name: shear beyond the reach of bent-up bars, when: given(bent_up)}
