# Bars that stop within a beam, and the redistribution of its moments.
code: IS 456:2000
members: [beam]

values:
  d_cut:
    title: Effective depth where the bars stop
    symbol: d
    is: first(least(place, d, given(d) and not section.sagging) if cutoff.face == "top" else d_span, d_span)
  As_on: {title: Steel that continues, is: cutoff.continuing.area}
  x_cut:
    title: Neutral axis with the continuing bars
    clause: G-1.1
    is: min(0.87 * fy * As_on / (0.36 * fck * b), one_of(place, xu_max / d, place.principal) * d_cut)
  elastic_cut:
    title: Cracked section with the continuing bars
    is: cracked_section(b, b, 0, d_cut, As_on, m, 0, 0, m)
  M_cut:
    title: Moment of resistance of the continuing bars, on the web alone
    is:
      limit_state: 0.36 * fck * b * x_cut * (d_cut - 0.42 * x_cut)
      else: min(sigma_cbc / elastic_cut.x, sigma_st_thick / (m * (d_cut - elastic_cut.x))) * elastic_cut.inertia
  cut_links: {title: Stirrups where the bars stop, is: "first(cutoff.stirrups, stirrups)"}
  V_cut:
    title: Shear strength where the bars stop
    clause: {limit_state: "40.4", working_stress: B-5.4}
    is: >-
      (table_19(As_on / (b * d_cut), fck) if limit_state else table_23(As_on / (b * d_cut), fck)) * b * d_cut
      + least(place, f_link) * first(cut_links.legs, 2) * pi * cut_links.diameter^2 / 4 * d_cut / cut_links.spacing

rules:
  - id: beam.cutoff-extension
    title: Extension of bars past the point where they are not needed
    clause: "26.2.3.1"
    groups: [curtailment]
    when: given(curtailment)
    require: cutoff.extension >= max(d_cut, 12 * cutoff.stopped.largest)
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
      beta_b: {title: Share of the steel that stops, is: cutoff.stopped.area / (cutoff.stopped.area + As_on)}
    require: abs(cutoff.shear) <= 2 / 3 * V_cut
    unit: kN
    alternatives:
      - when: given(extra)
        require: >-
          extra.spacing <= min(first(extra.legs, 2) * pi * extra.diameter^2 / 4 * least(place, fy_link) / (0.4 MPa * b),
          d_cut / (8 * beta_b))
        unit: mm
        clause: 26.2.3.2(b)
        text: The extra stirrups suffice, if they run for three quarters of d along the stopped bars.
      - when: [cutoff.stopped.largest <= 36 mm, abs(cutoff.moment) <= M_cut / 2]
        require: abs(cutoff.shear) <= 3 / 4 * V_cut
        unit: kN
        clause: 26.2.3.2(c)
        text: The continuing bars give twice the strength needed, so the higher limit on shear applies.
    remedy: Stop the bars in a compression zone, or add stirrups along the stopped bars.

  - id: beam.cutoff-inflection
    title: Reach of top bars past the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    require: cutoff.past_inflection >= max(d_cut, 12 * cutoff.continuing.largest, first(clear_span, span) / 16)
    remedy: Run at least a third of the top steel further past the point of inflection.

  - id: beam.cutoff-top-share
    title: Top steel that passes the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    require: As_on >= (cutoff.stopped.area + As_on) / 3
    remedy: Continue more of the top bars.

  - &redistribution
    id: beam.redistribution
    title: Reduction of moments by redistribution
    clause: {limit_state: "37.1.1, 22.5.1", working_stress: "B-1.2, 22.5.1"}
    groups: [strength]
    when: given(redistribution)
    let:
      most:
        title: Greatest reduction
        unit: "%"
        is:
          given(loads) and not given(actions): "0"
          working_stress: 15 %
          first(lateral_system, true) and first(building_storeys > 4, true): 10 %
          else: 30 %
        notes:
          - when: given(loads) and not given(actions)
            text: Moments from the coefficients of Table 12 may not be redistributed.
          - when: most == 10 % and not (given(lateral_system) and given(building_storeys))
            text: The limit for a frame that steadies a building of over four storeys is used.
            needs: lateral_system and building_storeys
    require: redistribution <= most
    unit: "%"
    remedy: Redistribute less.

  - <<: *redistribution
    id: slab.redistribution
    members: [one_way_slab]

  - &rotation
    id: beam.redistribution-depth
    title: Depth of the neutral axis where moments are reduced
    clause: 37.1.1(d)
    groups: [strength]
    when: [limit_state, "first(redistribution, 0) > 0", place.bends, not section.sagging]
    require: xu / d + redistribution <= 0.6
    unit: ""
    remedy: Redistribute less, or add compression bars or depth.

  - <<: *rotation
    id: slab.redistribution-depth
    members: [one_way_slab]

  - id: beam.redistribution-capacity
    title: Strength against the elastic moment
    clause: 37.1.1(b)
    groups: [strength]
    when: [limit_state, given(redistribution), given(case.elastic_moment)]
    require: 0.7 * case.elastic_moment <= capacity
    unit: kN*m
    remedy: Add tension bars.

topics:
  - {name: redistribution of moments, when: not given(redistribution) and given(actions), members: [beam, one_way_slab]}
