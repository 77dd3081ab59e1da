# Beams in bending, and their longitudinal bars.
code: IS 456:2000
members: [beam]

values:
  Mt:
    title: Moment equivalent to the torsion
    clause: {limit_state: "41.4.2, 41.4.2.1", working_stress: B-6.4.2}
    is: case.torsion * (1 + D / b) / 1.7
  Me:
    title: Design moment, with any torsion
    clause: {limit_state: "41.4.2", working_stress: B-6.4.2}
    is: M if case.torsion == 0 else Mt - M if case.reverse else M + Mt
    notes:
      - {when: case.torsion > 0 and not case.reverse, text: "The moment includes {Mt} for torsion."}
      - {when: case.reverse, text: Torsion puts the opposite face in tension (41.4.2.1).}
  # A moment of zero counts on a face that must be checked for bending, so that it is not taken for a missing one.
  bending_case: (not case.reverse or Mt > M) if case.has_moment else first(case.moment == 0 and place.bends, false)
  sigma_c: {title: Stress in the concrete, clause: B-2, is: Me * elastic.x / elastic.inertia if Ast > 0 else unlimited}
  sigma_t:
    title: Stress in the tension steel
    clause: B-2
    is: m * Me * (d - elastic.x) / elastic.inertia if Ast > 0 else unlimited
  room: {title: Width inside the links, is: b - 2 * (cover + links.diameter)}
  bundled: {title: Bars in a bundle, is: "first(bundle, 1)"}
  clear_gap: {title: Clear gap between the outer tension bars, is: "outer_gap(section.tension, room, bundled)"}
  c_min: {title: Cover to the tension bars, is: cover + links.diameter}
  half_pitch:
    title: Half the pitch of the bars, or from a corner bar to the side
    is: max((clear_gap + phi) / 2, c_min + phi / 2)
  layered: {title: The tension bars lie in layers, is: "first(section.tension.layer_count >= 2, false)"}
  web_depth: {title: Depth of the web, is: "D - first(flange.thickness, 0)"}
  needs_side_bars:
    title: The web needs side-face bars
    clause: 26.5.1.3, 26.5.1.7(b)
    is: web_depth > 750 mm or (twisted and max(b, D) > 450 mm and designed_for_torsion)

rules:
  - id: beam.flexure
    title: Bending strength
    clause: {limit_state: "38.1, Annex G", working_stress: B-2}
    groups: [strength]
    when: bending_case
    require: Me <= (increase * capacity if raised else capacity)
    unit: kN*m
    notes: &lateral_increase
      only: failing
      when: working_stress and not case.from_loads and not given(case.seismic)
      text: "B-2.3 allows a third more stress in a case with wind or earthquake: mark it seismic: true."
    remedy: Add tension bars, or deepen the beam.

  - id: beam.moment-sense
    title: Moment of the sense that the supports call for
    clause: "22.1"
    groups: [strength]
    when: [given(actions), place.contrary]
    unchecked: a sagging (positive) moment at mid-span and a hogging (negative) one at a fixed end, or zero if none
    remedy: Check the signs of the moments, and give each its place.

  - id: beam.neutral-axis
    title: Depth of the neutral axis
    clause: 38.1(f), G-1.1
    about: The tension steel must yield before the concrete crushes.
    groups: [strength]
    when: [limit_state, place.bends]
    require: xu <= xu_max
    remedy: Add compression bars, or enlarge the section.

  - id: beam.concrete-stress
    title: Bending stress in the concrete
    clause: B-2.1, Table 21
    groups: [strength]
    when: [working_stress, bending_case]
    require: sigma_c <= (increase * sigma_cbc if raised else sigma_cbc)
    notes: *lateral_increase
    remedy: Add compression bars, or enlarge the section.

  - id: beam.steel-stress
    title: Stress in the tension steel
    clause: B-2.2, Table 22
    groups: [strength]
    when: [working_stress, bending_case]
    require: sigma_t <= (increase * sigma_st if raised else sigma_st)
    notes: *lateral_increase
    remedy: Add tension bars, or deepen the beam.

  - id: beam.outer-steel-stress
    title: Stress in the outermost layer of bars
    clause: B-2.2.1
    groups: [strength]
    when: [working_stress, bending_case, layered]
    let:
      d_outer: d + bar_centroid - phi / 2
    require: sigma_t * (d_outer - elastic.x) / (d - elastic.x) <= 1.1 * (increase * sigma_st if raised else sigma_st)
    notes: *lateral_increase
    remedy: Add tension bars, or bring the layers closer together.

  - id: beam.compression-steel-stress
    title: Stress in the compression bars
    clause: B-2.2, Table 22
    groups: [strength]
    when: [working_stress, bending_case, Asc > 0, Ast > 0]
    require: 1.5 * m * sigma_c * (elastic.x - dc) / elastic.x <= (increase * sigma_sc if raised else sigma_sc)
    notes: *lateral_increase
    remedy: Add compression bars, or deepen the beam.

  - id: beam.axial-tension
    title: Bending with axial tension
    clause: {limit_state: "38.1", working_stress: B-2}
    about: >-
      The pull at mid-depth is turned into the moment that would load the tension steel equally. Where it is too great
      to leave any concrete in compression, the bars on the other face must carry their share too.
    groups: [strength]
    when: [given(actions), case.axial < 0, Ast > 0]
    let:
      f_bars: {title: Design stress of the bars, is: 0.87 * fy if limit_state else sigma_st}
      z: {title: Lever arm, is: "min(capacity / (Ast * f_bars), d)"}
      M_with: {title: Moment that acts with the pull, is: Me if case.has_moment else 0}
      M_near: {title: Equivalent moment on the tension bars, is: "M_with - case.axial * max(z - d + D / 2, 0)"}
      M_far: {title: Moment left to the bars on the other face, is: -case.axial * (d - D / 2) - M_with}
      far_capacity:
        title: Moment that the bars on the other face resist
        is: f_bars * section.compression.area * (d - dc_known)
      other_face:
        title: The other face governs
        is: >-
          M_far > 0 and M_near <= (increase * capacity if raised else capacity)
          and M_far * capacity > M_near * far_capacity
        notes: {when: other_face, text: "The whole section is in tension, and the bars on the other face govern."}
      resisted: {title: Moment resisted, is: far_capacity if other_face else capacity}
    require: (M_far if other_face else M_near) <= (increase * resisted if raised else resisted)
    unit: kN*m
    notes: *lateral_increase
    remedy: Add bars on both faces to carry the axial tension.

  - id: beam.axial-compression
    title: Beam under heavy axial compression
    clause: "39.5"
    about: The threshold is the one by which IS 13920 tells a beam from a column.
    groups: [scope]
    when: [given(actions), case.axial > 0, case.axial / (b * D) > 0.08 * fck]
    unchecked: the axial stress is over 0.08 fck, so the member must be checked as a column
    remedy: Submit the member as a column too.

  - id: beam.min-steel
    title: Least tension steel
    clause: 26.5.1.1(a)
    groups: [detailing]
    when: place.bends
    require: Ast >= 0.85 MPa * b * d / fy
    remedy: Add tension bars.

  - id: beam.max-steel
    title: Greatest tension steel
    clause: 26.5.1.1(b)
    groups: [detailing]
    when: place.bends
    require: Ast <= 0.04 * b * D
    remedy: Enlarge the section.

  - id: beam.max-compression-steel
    title: Greatest compression steel
    clause: "26.5.1.2"
    groups: [detailing]
    when: [place.bends, given(section.compression)]
    require: section.compression.area <= 0.04 * b * D
    remedy: Enlarge the section.

  - id: beam.min-bar-gap
    title: Least clear gap between bars
    clause: 26.3.2(a), 26.3.1
    groups: [detailing]
    when: [place.bends or given(Ast), "first(section.tension.count >= 2, true)"]
    require: least_gap(section.tension, room, bundled) >= max(phi * sqrt(bundled), agg + 5 mm)
    notes: {when: not section.sagging, text: These are the top bars.}
    remedy: Use fewer and larger bars or another layer, or widen the beam.

  - id: beam.layer-gap
    title: Clear gap between layers of bars
    clause: 26.3.2(c)
    groups: [detailing]
    when: [given(layer_gap), layered]
    require: layer_gap >= least_layer_gap
    remedy: Use thicker spacer bars, and check the effective depth again.

  - id: beam.max-bar-gap
    title: Greatest clear gap between tension bars
    clause: 26.3.3(a), Table 15
    groups: [detailing, serviceability]
    when: [place.bends, "first(Ast > 0, true)"]
    let:
      change:
        title: Redistribution at this section
        unit: "%"
        is: "0 if section.sagging else -first(redistribution, 0)"
      widest:
        title: Greatest clear gap
        clause: Table 15
        is: table_15(fy, change) if fy <= 500 MPa else 75000 MPa*mm * (1 + change) / fy
        notes:
          - {when: fy > 500 MPa, text: "Table 15 ends at Fe500; its figures are scaled inversely with fy."}
          - when: 'first(exposure in ["very_severe", "extreme"], false) and fy > 300 MPa'
            text: >-
              In a particularly aggressive environment Table 15 holds only if strength is calculated with fy at most
              300 MPa, which is not examined.
    require: clear_gap <= widest
    alternatives:
      when: cracking == "calculated"
      require: crack_width <= crack_limit
      unit: mm
      clause: 26.3.3, Annex F
      text: The bars are wider apart than the simple rule allows, but the calculated crack width is within its limit.
    notes:
      only: failing
      when: cracking != "calculated"
      text: "A calculated crack width may justify a wider gap: set cracking: calculated."
    remedy: Use more and smaller bars.

  - id: beam.side-face
    title: Side-face steel
    clause: 26.5.1.3, 26.5.1.7(b)
    groups: [detailing]
    when: [place.main, needs_side_bars]
    require: 2 * section.side_face.area >= 0.1 % * b * web_depth
    unit: mm^2
    remedy: Add bars on each side of the web.

  - id: beam.side-face-spacing
    title: Spacing of side-face bars
    clause: "26.5.1.3"
    groups: [detailing]
    when: [place.main, given(section.side_face), needs_side_bars]
    let:
      height:
        title: Height of web between the main bars, or below the flange
        is: d - first(flange.thickness, D - d)
    require: height / (section.side_face.count + 1) <= min(300 mm, b)
    remedy: Use more side-face bars.

  - id: beam.lateral-stability
    title: Distance between lateral restraints
    clause: "23.3"
    groups: [stability]
    when: place.principal
    let:
      free_length:
        title: Clear distance between lateral restraints
        is: first(restraint_spacing, clear_span, span, missing("span, or restraint_spacing"))
        notes:
          when: given(free_length) and not given(restraint_spacing)
          text: The beam is taken as restrained only at its supports.
          needs: restraint_spacing
    require: free_length <= (min(25 * b, 100 * b^2 / d) if support == "cantilever" else min(60 * bf, 250 * bf^2 / d))
    remedy: Restrain the compression face more often, or widen the beam.

topics:
  - name: gravity load alone, without the increase of B-2.3
    when: >-
      working_stress and any_of(place, any_of(case, raised))
      and not any_of(place, any_of(case, given(case.moment) and not raised or case.from_loads))
