# Slabs and stairs, as a strip one metre wide. Bars on the compression face do not count.
code: IS 456:2000
members: [one_way_slab, two_way_slab, stair]

values:
  b: {title: Width of the strip, is: 1 m}
  strip: b
  bf: b
  Df: "0"
  Asc: "0"
  dc: "0"
  deep: "false"
  D:
    title: Overall depth
    members: [one_way_slab, two_way_slab]
    is: (depth + least_thickness) / 2 if section.thinned else depth
  least_thickness: {members: [two_way_slab], is: depth}
  nominal_cover: cover
  bar_cover: cover
  fire_cover:
    title: Cover for the fire rating
    clause: Table 16A
    is: table_16a(fire_rating, "slab_continuous" if first(supported == "continuous", false) else "slab_simple")
    notes: {when: not given(supported), text: The cover for a simply supported slab is used., needs: support}
  fire_size: {title: Least thickness for the fire rating, clause: Fig 1, is: 'fig_1(fire_rating, "floor")'}
  w_superimposed: {title: Finishes, is: loads.finishes * b}
  w_live: {title: Imposed load, is: loads.live * b}

  tension_bar: section.tension.diameter
  Ast: {title: Tension steel, is: section.tension.area * b}
  phi_outer:
    title: Short-span bars that lie outside these
    is:
      not section.long: "0"
      section.sagging or first(section.outer.area, 0) > 0: section.outer.diameter
      else: "0"
  phi_here: 0 if first(Ast == 0, false) else phi
  d_geometric: {title: Effective depth from the geometry, clause: "23.0", is: D - cover - phi_outer - phi_here / 2}
  d_most:
    title: Greatest effective depth that the geometry allows
    clause: "23.0"
    is: first(d_geometric, first(D, unlimited) - first(cover, 0) - first(phi_outer, 0) - first(phi, 0) / 2)
  d_stated:
    title: Stated effective depth, brought to these bars
    is:
      section.long and phi_outer > 0: effective_depth - (phi_outer + phi_here) / 2
      section.thinned: effective_depth - (depth - D)
      else: effective_depth
  d_given: {title: Effective depth, is: "min(d_stated, d_most) if given(effective_depth) else d_geometric"}
  d:
    title: Effective depth
    clause: "23.0"
    is: d_given if d_given > 0 else outside("a depth that has room for the cover and the bars")

  Me: M
  borrowed_shear: place.borrows and not case.from_loads
  V:
    title: Design shear
    is: V_loads if case.from_loads else case.shear * b
    notes:
      - {when: borrowed_shear, text: "No shear is given for this support, so the one given elsewhere is used."}
      - when: borrowed_shear and first(supported == "continuous" and span_position == "end", false)
        text: The two supports of an end span carry different shears.
        needs: actions with a shear at each support (give the discontinuous one a moment of 0)
  tau_v: {title: Nominal shear stress, clause: {limit_state: "40.1", working_stress: B-5.1}, is: V / (b * d)}
  k:
    title: Factor for the slab's depth
    clause: {limit_state: "40.2.1.1", working_stress: B-5.2.1.1}
    is: slab_shear_factor(D)
  V_past_end_stirrups: {members: [one_way_slab, two_way_slab], is: "0"}
  in_bending: {members: [one_way_slab, stair], is: place.bends}
  bending_case: {members: [one_way_slab, stair], is: case.has_moment}
  free_edge: {members: [one_way_slab, stair], is: "false"}
  has_distribution: {members: [one_way_slab, stair], is: "true"}
  cross_bars: {title: Distribution bars, members: [one_way_slab, stair], is: distribution}
  b_deflection: b
  restrained: {members: [two_way_slab, stair], is: "false"}
  M_ends: {members: [two_way_slab, stair], is: "0"}
  c_min: {title: Cover to the tension bars, is: cover + phi_outer}
  half_pitch: {title: Half the pitch of the bars, is: section.tension.spacing / 2}
