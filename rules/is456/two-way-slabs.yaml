# Panels supported on four sides (Annex D). L is the shorter effective span, lx.
code: IS 456:2000
members: [two_way_slab]

values:
  long_edges: {title: Continuous long edges, is: '0 if first(corners == "free", false) else continuous_long_edges'}
  short_edges: {title: Continuous short edges, is: '0 if first(corners == "free", false) else continuous_short_edges'}
  held: {title: The corners are held down, is: long_edges + short_edges > 0 or corners == "held"}
  supported: {title: Kind of span, is: '"continuous" if long_edges > 0 else "simple"'}
  span_position: {title: Position of the span, is: '"end" if long_edges == 1 else "interior"'}
  stated_span: {title: Shorter effective span as stated, is: short_span}
  ln: {title: Shorter clear span, is: clear_short_span}
  ly_from_clear:
    title: Longer effective span from the clear span
    clause: "22.2"
    is:
      short_edges == 0 or support_width <= clear_long_span / 12: clear_long_span + min(d_span, support_width)
      short_edges == 1: clear_long_span + min(d_span, support_width) / 2
      else: clear_long_span
  ly:
    title: Longer effective span
    clause: "22.2"
    is: >-
      first(max(long_span, ly_from_clear), long_span, ly_from_clear, clear_long_span + d_span,
      missing("long_span, or clear_long_span and support_width"))
    notes:
      when: given(ly) and not given(long_span) and not given(ly_from_clear)
      text: The longer span is taken as the clear span plus d, the most that 22.2 can give.
      needs: support_width
  r: {title: Ratio of the spans, symbol: ly/lx, is: "max(ly / L, 1)"}
  one_way:
    title: The panel spans one way
    clause: D-1.11
    is: r > 2
    notes:
      when: one_way
      text: "The spans are in the ratio {r}, so the panel is checked as spanning one way (D-1.11)."
  has_distribution: one_way
  cross_bars: {title: Distribution bars, is: bottom_long}
  in_bending: place.bends and not (section.long and one_way)
  bending_case: case.has_moment and not (section.long and one_way and not given(case.moment))
  free_edge: place.simple_end and first(long_edges == 1, false)

  w_dead:
    title: Dead load, with the slab's own weight
    clause: "19.2.1"
    is: w_superimposed + unit_weight * b * depth if loads.self_weight else w_superimposed
  w_taper: "0"
  flexibility: "1"
  alpha:
    title: Moment coefficient
    clause: D-1.1, D-2.1, Table 26, Table 27
    is:
      not held: table_27(r, "long" if section.long else "short")
      section.long: table_26_long("mid" if section.sagging else "support", 2 - long_edges, 2 - short_edges)
      else: table_26_short("mid" if section.sagging else "support", 2 - long_edges, 2 - short_edges, r)
  M_loads: {title: Moment from the loads, clause: D-1.1, is: M_one_way if one_way else alpha * w * L^2}
  V_support:
    title: Shear at the support
    is: V_coefficients if one_way and supported == "continuous" else w * L / 2
  needs_corner_steel:
    title: A held corner has a discontinuous edge
    clause: D-1.8, D-1.10
    is: held and long_edges + short_edges < 4 and not one_way
  l_cutoff: {title: Span along these bars, symbol: l, is: L if cutoff.span == "short" else ly}
  edges_cut: {title: Continuous edges that these bars reach, is: long_edges if cutoff.span == "short" else short_edges}

rules:
  - id: slab.corner-steel
    title: Torsion steel at the corners, in each of four layers
    clause: D-1.8, D-1.9
    groups: [strength]
    when: needs_corner_steel
    let:
      share: {title: Share of the mid-span steel, is: 0.75 if long_edges < 2 and short_edges < 2 else 0.375}
      long_mid: section.long and section.sagging and not place.end
      long_governs: first(one_of(place, M_greatest, long_mid) > one_of(place, M_greatest, place.principal), false)
      Ast_mid:
        title: Steel required for the greater mid-span moment
        is: one_of(place, Ast_required, long_mid if long_governs else place.principal)
      for_grade: {title: Increase for mild steel, is: "fy / fy_mild if first(corner_mesh.bars.plain, false) else 1"}
    require: corner_mesh.bars.area >= share * for_grade * Ast_mid / b
    unit: mm^2/m
    remedy: Close up the corner mesh.

  - id: slab.corner-length
    title: Reach of the corner steel
    clause: D-1.8
    groups: [strength]
    when: needs_corner_steel
    require: corner_mesh.length >= L / 5
    remedy: Run the corner mesh further from the edges.

  - id: slab.edge-strip
    title: Least steel in the edge strips
    clause: D-1.7, 26.5.2.1
    groups: [detailing]
    when: given(edge_strip)
    require: edge_strip.area >= (least_share_mild if first(edge_strip.plain, false) else least_share) * depth
    unit: mm^2/m
    remedy: Close up the bars in the edge strips.

  - id: slab.edge-strip-spacing
    title: Spacing of the bars in the edge strips
    clause: D-1.7, 26.3.3(b)(2)
    groups: [detailing, serviceability]
    when: given(edge_strip)
    require: edge_strip.spacing <= min(5 * d_span, widest_distribution)
    remedy: Use smaller bars at a closer spacing.

  - id: slab.bottom-cutoff
    title: Bottom bars stop short of a continuous edge by
    clause: D-1.4
    groups: [curtailment]
    when: given(cutoff.bottom_from_continuous)
    require: cutoff.bottom_from_continuous <= 0.25 * l_cutoff
    remedy: Run the bottom bars closer to the edge.

  - id: slab.bottom-cutoff-edge
    title: Bottom bars stop short of a discontinuous edge by
    clause: D-1.4, D-2.1.1
    groups: [curtailment]
    when: given(cutoff.bottom_from_discontinuous)
    require: cutoff.bottom_from_discontinuous <= (0.15 if held else 0.1) * l_cutoff
    advisory_when: not held
    remedy: Run the bottom bars closer to the edge.

  - id: slab.top-cutoff
    title: Reach of all the top bars from a continuous edge
    clause: D-1.5
    groups: [curtailment]
    when: given(cutoff.top_all) or given(cutoff.top_half)
    require: cutoff.top_all >= 0.15 * l_cutoff
    remedy: Run the top bars further into the span.

  - id: slab.top-half-cutoff
    title: Reach of half the top bars from a continuous edge
    clause: D-1.5
    groups: [curtailment]
    when: given(cutoff.top_all) or given(cutoff.top_half)
    require: first(cutoff.top_half, cutoff.top_all) >= 0.3 * l_cutoff
    remedy: Run at least half of the top bars further into the span.

  - id: slab.edge-top-steel
    title: Top steel at a discontinuous edge
    clause: D-1.6
    force: advisory
    groups: [curtailment]
    when: [given(cutoff.edge_top), edges_cut < 2]
    require: cutoff.edge_top.area >= 0.5 * (bottom_short.area if cutoff.span == "short" else bottom_long.area)
    unit: mm^2/m
    remedy: Add top bars along the discontinuous edge.

  - id: slab.edge-top-length
    title: Reach of the top steel from a discontinuous edge
    clause: D-1.6
    force: advisory
    groups: [curtailment]
    when: [given(cutoff.edge_top_length), edges_cut < 2]
    require: cutoff.edge_top_length >= 0.1 * l_cutoff
    remedy: Run the top bars further into the span.
