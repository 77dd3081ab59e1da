# Development of bars in beams, slabs and stairs, at supports and where they stop.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab, stair]

values:
  Ld_greatest:
    title: Development length
    symbol: Ld
    is: greatest(place, Ld, in_bending)
  V_end:
    title: Shear at the support
    is:
      not given(loads): first(place.end_shear * strip, missing("loads, or actions with a shear at the support"))
      else: max(V_support, first(place.end_shear * strip, 0))
  L0:
    title: Anchorage beyond the centre of the support
    clause: 26.2.3.3(c)
    is: first(end_anchorage, 0)
    notes:
      when: not given(end_anchorage)
      text: No anchorage beyond the support's centre is counted.
      needs: end_anchorage
  confinement:
    title: Factor for bar ends that the reaction confines
    clause: 26.2.3.3(c)
    is: 1.3 if first(confined_ends, true) else 1
    notes:
      when: not given(confined_ends)
      text: "The reaction is assumed to confine the bar ends; set confined_ends: false if it does not."
  support_share:
    title: Share of the sagging steel that must reach the support
    clause: 26.2.3.3(a)
    is: 1 / 4 if first(supported == "continuous", false) else 1 / 3
    notes: {when: not given(supported), text: The share for a simply supported span is used., needs: support}
  bottom_left:
    title: Bottom bars at the left support
    members: [beam]
    is: first(sections.left.bottom, bottom)
  bottom_right:
    title: Bottom bars at the right support
    members: [beam]
    is: first(sections.right.bottom, bottom)
  end_bar:
    title: Largest bottom bar at the supports
    members: [beam]
    is: max(bottom_left.largest, bottom_right.largest)

rules:
  - id: bar.development
    title: Development length
    clause: "26.2.1"
    groups: [anchorage]
    when: given(anchorage) or cantilever
    require: anchorage >= Ld_greatest
    remedy: Lengthen the anchorage or add a bend, or use smaller bars.

  - &support_anchorage
    id: beam.support-anchorage
    title: Anchorage of the bottom bars at a simple support
    clause: 26.2.3.3(c)
    groups: [anchorage]
    members: [beam]
    when: place.simple_end
    require: Ld <= (confinement * capacity / V_end + L0 if V_end > 0 else unlimited)
    remedy: Run the bars further past the support's centre or bend them up, or use smaller bars.

  - <<: *support_anchorage
    id: slab.support-anchorage
    members: [one_way_slab, two_way_slab, stair]

  - &embedment
    id: bar.support-embedment
    title: Length of the bottom bars inside the support
    clause: 26.2.3.3(a)
    groups: [anchorage]
    members: [beam]
    when: [given(support_embedment), not cantilever]
    let:
      bar: end_bar
    require: support_embedment >= bar * (Ld_per_phi if bar <= thin_bar else Ld_per_phi_thick) / 3
    remedy: Run the bars further into the support, or use smaller bars.

  - <<: *embedment
    members: [one_way_slab]
    let:
      bar:
        title: Bottom bar at the supports
        is: bottom_at_support.diameter if given(bottom_at_support) else bottom.diameter

  - <<: *embedment
    members: [two_way_slab, stair]
    let:
      bar: {title: Largest bottom bar, is: "greatest(place, phi, section.sagging and in_bending)"}

  - id: beam.bottom-anchorage
    title: Full development of a frame beam's bottom bars at the support's face
    clause: 26.2.3.3(b)
    groups: [anchorage]
    members: [beam]
    when: [given(bottom_anchorage), "first(lateral_system, true)", not cantilever]
    require: bottom_anchorage >= end_bar * (Ld_per_phi if end_bar <= thin_bar else Ld_per_phi_thick)
    remedy: Run the bars further into or through the support, or use smaller bars.

  - id: beam.support-steel
    title: Bottom steel that reaches the support
    clause: 26.2.3.3(a)
    groups: [detailing, curtailment]
    members: [beam]
    when: [given(sections), not cantilever, place.end, place.main, given(reaching)]
    let:
      reaching:
        title: Bottom steel at this support
        is: bottom_left.area if place.name == "left" else bottom_right.area
    require: reaching >= support_share * one_of(place, Ast, place.principal)
    remedy: Carry more of the bottom bars into the support.

  - id: slab.support-steel
    title: Bottom steel that reaches the support
    clause: 26.2.3.3(a)
    groups: [detailing, curtailment]
    members: [one_way_slab]
    when: [given(bottom_at_support), not cantilever]
    require: bottom_at_support.area >= support_share * bottom.area
    unit: mm^2/m
    remedy: Carry more of the bottom bars into the support.

  - id: slab.cutoff-extension
    title: Extension of bars past the point where they are not needed
    clause: "26.2.3.1"
    groups: [curtailment]
    members: [one_way_slab]
    when: given(curtailment)
    let:
      bar:
        title: Bar that stops
        is: first(cutoff.bar, largest_bar)
        notes: {when: not given(cutoff.bar), text: The largest main bar is taken to stop., needs: curtailment.bar}
    require: cutoff.extension >= max(d_span, 12 * bar)
    remedy: Run the bars further.

topics:
  - {name: curtailment, when: not given(curtailment), members: [beam, one_way_slab, two_way_slab]}
  - {name: embedment of bars at supports, when: not given(support_embedment) and not cantilever}
  - {name: development of bars beyond critical sections, when: not given(anchorage) and not cantilever}
