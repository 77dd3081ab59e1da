# Bars that stop within a beam, and the redistribution of its moments.
code: IS 456:2000
members: [beam]

values:
  top_cut: {title: Top bars stop, is: 'first(cutoff.face == "top", false)'}
  bottom_cut: {title: Bottom bars stop, is: 'first(cutoff.face == "bottom", false)'}
  # Where along the span the bars stop is not stated, so lengths take the greatest depth and strengths the least.
  d_reach:
    title: Effective depth that the bars must run on
    symbol: d
    is:
      top_cut: first(greatest(place, d, place.bends and not section.sagging), d_span)
      bottom_cut: d_span
      else: greatest(place, d, place.bends)
  d_face:
    title: Least effective depth of the face where bars stop
    is:
      top_cut: first(least(place, d, given(d) and not section.sagging), d_span)
      bottom_cut: first(least(place, d, given(d) and section.sagging), d_span)
      else: first(least(place, d, given(d)), d_span)
  d_cut:
    title: Effective depth where the bars stop
    symbol: d
    is: d_face - first(depth - tip_depth, 0)
    notes:
      when: tip_depth < depth
      text: The depth at the tip is used, as the depth where the bars stop is not known.
      needs: a separate check at the depth where the bars stop
  As_on: {title: Steel that continues, is: cutoff.continuing.area}
  bf_cut: {title: Width of the compression face, is: "one_of(place, bf, place.principal) if bottom_cut else b"}
  Df_cut: {title: Thickness of the flange, is: "one_of(place, Df, place.principal) if bottom_cut else 0"}
  b_cut:
    title: Width in compression, which is the web's unless the neutral axis lies in the flange
    is: bf_cut if 0.87 * fy * As_on <= 0.36 * fck * bf_cut * Df_cut else b
  x_yield:
    title: Neutral axis with the continuing bars
    clause: G-1.1
    members: &spans [beam, one_way_slab]
    is: 0.87 * fy * As_on / (0.36 * fck * b_cut)
  x_most:
    title: Limiting depth of the neutral axis
    members: *spans
    is: one_of(place, xu_max / d, place.principal) * d_cut
  x_cut: min(x_yield, x_most)
  x_half: {members: *spans, is: "min(x_yield / 2, x_most)"}
  sigma_cut:
    title: Permissible tension in the continuing bars
    clause: Table 22
    is: sigma_st_thin if first(cutoff.continuing.largest <= thin_bar, false) else sigma_st_thick
  elastic_cut:
    title: Cracked section with the continuing bars
    is: cracked_section(b, bf_cut, Df_cut, d_cut, As_on, m, 0, 0, m)
  elastic_half:
    title: Cracked section with half of the continuing bars
    members: *spans
    is: cracked_section(b, bf_cut, Df_cut, d_cut, As_on / 2, m, 0, 0, m)
  M_cut:
    title: Moment of resistance of the continuing bars
    is:
      limit_state: 0.36 * fck * b_cut * x_cut * (d_cut - 0.42 * x_cut)
      else: min(sigma_cbc / elastic_cut.x, sigma_cut / (m * (d_cut - elastic_cut.x))) * elastic_cut.inertia
  M_half:
    title: Moment of resistance of half of the continuing bars
    members: *spans
    is:
      limit_state: 0.36 * fck * b_cut * x_half * (d_cut - 0.42 * x_half)
      else: min(sigma_cbc / elastic_half.x, sigma_cut / (m * (d_cut - elastic_half.x))) * elastic_half.inertia
  f_cut_links:
    title: Design stress of the stirrups where the bars stop
    is:
      cutoff.stirrups.plain: min(0.87 * fy_mild if limit_state else 140 MPa, least(place, f_link))
      else: least(place, f_link)
  cut_links:
    title: Stirrup steel where the bars stop
    unit: mm^2/m
    is: >-
      first(cutoff.stirrups.area,
      first(cutoff.stirrups.legs, 2) * pi * cutoff.stirrups.diameter^2 / 4 / cutoff.stirrups.spacing)
  Vus_cut:
    title: Shear carried by the stirrups where the bars stop
    is: (f_cut_links * cut_links if given(cutoff.stirrups) else least(place, f_link * Asv_per_sv, place.main)) * d_cut
    notes:
      when: >-
        not given(cutoff.stirrups) and least(place, Asv_per_sv, place.main) < greatest(place, Asv_per_sv, place.main)
      text: The lightest stirrups of the beam are used.
      needs: curtailment.stirrups
  V_cut:
    title: Shear strength where the bars stop
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is: >-
      (table_19(As_on / (b * d_cut), fck) if limit_state else table_23(As_on / (b * d_cut), fck)) * b * d_cut + Vus_cut

  determinate:
    title: Statics alone fixes the moments
    members: [beam, one_way_slab]
    is: first(support != "continuous", false)
  most_redistribution:
    title: Greatest reduction
    clause: {limit_state: "37.1.1(c), 37.1.1(e)", working_stress: B-1.2}
    members: [beam, one_way_slab]
    unit: "%"
    is:
      determinate or (given(loads) and not given(actions)): "0"
      working_stress: 15 %
      first(lateral_system, type == "beam") and first(building_storeys >= 5, true): 10 %
      else: 30 %
    notes:
      - when: determinate
        text: The moments of a simple span or a cantilever follow from equilibrium, and cannot be redistributed.
      - when: given(loads) and not given(actions)
        text: Moments from the coefficients of Table 12 may not be redistributed.
      - when: most_redistribution == 10 % and not (given(lateral_system) and given(building_storeys))
        text: The limit for a frame that steadies a building of over four storeys is used.
        needs: lateral_system and building_storeys
  # From `loads`, a determinate member is checked for its full moments whatever is declared.
  redistributed:
    title: Moments are redistributed
    members: [beam, one_way_slab]
    is: given(redistribution) and not (determinate and given(loads))
  shed:
    title: Greatest reduction from the elastic moment here
    is: first(greatest(case, case.elastic_moment - case.moment, given(case.elastic_moment - case.moment)), 0)
  M_envelope:
    title: Greatest moment in the member
    is: greatest(place, first(greatest(case, max(first(case.elastic_moment, 0), first(case.moment, 0))), 0))
  reduction:
    title: Reduction of moments, as declared or as the elastic moments show it
    clause: 37.1.1(c)
    unit: "%"
    is: max(redistribution, greatest(place, shed) / M_envelope) if M_envelope > 0 else redistribution

rules:
  - id: beam.cutoff-extension
    title: Extension of bars past the point where they are not needed
    clause: "26.2.3.1"
    groups: [curtailment]
    when: given(curtailment)
    require: cutoff.extension >= max(d_reach, 12 * cutoff.stopped.largest)
    remedy: Run the bars further.

  - id: beam.cutoff-flexure
    title: Bending strength of the bars that continue
    clause: "26.2.3.1"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.moment)]
    require: abs(cutoff.moment) <= M_cut
    unit: kN*m
    remedy: Stop the bars where the moment is less.

  - id: beam.cutoff-shear
    title: Shear where bars stop in a tension zone
    clause: 26.2.3.2(a)
    groups: [curtailment]
    when: [given(curtailment), cutoff.tension_zone]
    let:
      extra: cutoff.extra_stirrups
      fy_extra:
        title: Yield stress of the extra stirrups
        is: min(fy_link_stated, fy_mild) if extra.plain else fy_link_stated
      beta_b: {title: Share of the steel that stops, is: cutoff.stopped.area / (cutoff.stopped.area + As_on)}
    require: abs(cutoff.shear) <= 2 / 3 * V_cut
    unit: kN
    alternatives:
      - when: given(extra)
        require: >-
          extra.spacing <= min(first(extra.legs, 2) * pi * extra.diameter^2 / 4 * fy_extra / (0.4 MPa * b),
          d_cut / (8 * beta_b))
        unit: mm
        clause: 26.2.3.2(b)
        text: The extra stirrups suffice, if they run for three quarters of d along the stopped bars.
      - when: [cutoff.stopped.largest <= 36 mm, abs(cutoff.moment) <= M_half]
        require: abs(cutoff.shear) <= 3 / 4 * V_cut
        unit: kN
        clause: 26.2.3.2(c)
        text: The continuing bars have twice the area needed, so the higher limit on shear applies.
    remedy: Stop the bars in a compression zone, or add stirrups along the stopped bars.

  - id: beam.cutoff-inflection
    title: Reach of top bars past the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    require: cutoff.past_inflection >= max(d_reach, 12 * cutoff.continuing.largest, first(clear_span, span) / 16)
    remedy: Run at least a third of the top steel further past the point of inflection.

  - id: beam.cutoff-top-share
    title: Top steel that passes the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    let:
      As_support:
        title: Top steel at the support, some of which may have stopped earlier
        is: max(cutoff.stopped.area + As_on, first(least(place, Ast, place.bends and not section.sagging), 0))
    require: As_on >= As_support / 3
    remedy: Continue more of the top bars.

  - id: beam.bundle-cutoff
    title: Distance between the ends of a bundle's bars
    clause: "26.2.3.5"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.bundle_stagger)]
    require: cutoff.bundle_stagger >= 40 * cutoff.stopped.largest
    remedy: Stop the bars of a bundle further apart.

  - id: beam.inflection-anchorage
    title: Development of the bottom bars at a point of inflection
    clause: 26.2.3.3(c)
    about: The bars are the bottom bars of that end, or those that continue past a cut-off if they are weaker.
    groups: [anchorage, curtailment]
    when: [given(inflection), not determinate, place.end, section.sagging, not place.simple_end]
    let:
      M1:
        title: Moment of resistance of the bars there
        is: >-
          min(capacity, least(cutoff, M_cut, not top_cut)) if given(curtailment) and any_of(cutoff, not top_cut)
          else capacity
      beyond:
        title: Length that counts beyond the point
        symbol: L0
        is: min(first(inflection.extension, 0), max(d, 12 * phi))
        notes:
          when: not given(inflection.extension)
          text: No length beyond the point of inflection is counted.
          needs: inflection.extension
    require: Ld <= (M1 / abs(inflection.shear) + beyond if inflection.shear != 0 else unlimited)
    remedy: Carry more of the bottom bars past the point of inflection, or use smaller bars.

  - &redistribution
    id: beam.redistribution
    title: Reduction of moments by redistribution
    clause: {limit_state: "37.1.1, 22.5.1", working_stress: "B-1.2, 22.5.1"}
    groups: [strength]
    when: redistributed
    require: reduction <= most_redistribution
    unit: "%"
    remedy: Redistribute less.

  - <<: *redistribution
    id: slab.redistribution
    members: [one_way_slab]
    require: redistribution <= most_redistribution

  - &rotation
    id: beam.redistribution-depth
    title: Depth of the neutral axis where moments are reduced
    clause: 37.1.1(d)
    groups: [strength]
    when: [redistributed, limit_state, reduction > 0, place.bends, shed > 0 or not section.sagging]
    require: xu / d + reduction <= 0.6
    unit: ""
    remedy: Redistribute less, or add compression bars or depth.

  - <<: *rotation
    id: slab.redistribution-depth
    members: [one_way_slab]
    when: [redistributed, limit_state, redistribution > 0, place.bends, not section.sagging]
    require: xu / d + redistribution <= 0.6

  - id: beam.redistribution-capacity
    title: Strength against the elastic moment
    clause: 37.1.1(b)
    groups: [strength]
    when: [limit_state, given(redistribution), given(case.elastic_moment)]
    require: 0.7 * case.elastic_moment <= capacity
    unit: kN*m
    remedy: Add tension bars.

topics:
  - name: curtailment within bundles
    when: given(curtailment) and first(bundle > 1, false) and not any_of(cutoff, given(cutoff.bundle_stagger))
  - {name: redistribution of moments, when: not given(redistribution) and given(actions), members: [beam, one_way_slab]}
  - name: bending strength where bars stop
    when: given(curtailment) and any_of(cutoff, not given(cutoff.moment))
  - name: top bars past the point of inflection
    when: given(curtailment) and not determinate and not any_of(cutoff, given(cutoff.past_inflection))
