# Effective spans, and the moments and shears that uniform loads cause. A slab is a strip one metre wide.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab]

values:
  d_span:
    title: Effective depth at mid-span, or at a cantilever's root
    symbol: d
    members: [beam, one_way_slab, two_way_slab, stair]
    is: one_of(place, d, place.principal)
  supported: {title: Kind of span, members: [beam, one_way_slab], is: support}
  span_position: {title: Position of the span, members: [beam, one_way_slab], is: position}
  stated_span: {title: Effective span as stated, members: [beam, one_way_slab], is: span}
  ln: {title: Clear span, members: [beam, one_way_slab], is: clear_span}
  L_from_clear:
    title: Effective span from the clear span
    symbol: L
    clause: "22.2"
    is:
      supported == "cantilever": ln + d_span / 2
      supported == "simple" or support_width <= ln / 12: ln + min(d_span, support_width)
      span_position == "end": ln + min(d_span, support_width) / 2
      else: ln
  L:
    title: Effective span
    clause: "22.2"
    is: first(max(stated_span, L_from_clear), stated_span, L_from_clear, ln + d_span, L_lacking)
    notes:
      - when: stated_span < L_from_clear
        text: The stated span of {stated_span} is less than 22.2 gives, so {L} is used.
      - when: given(L) and not given(stated_span) and not given(L_from_clear)
        text: The effective span is taken as the clear span plus d, the most that 22.2 can give.
        needs: support and support_width
  L_lacking: d_span if given(ln) else missing("span, or clear_span and support_width")
  cantilever: {title: The member is a cantilever, is: 'first(supported == "cantilever", false)'}

  # Loads
  w_dead:
    title: Dead load, with the member's own weight
    clause: "19.2.1"
    members: [beam, one_way_slab]
    is: w_superimposed + unit_weight * b * first(tip_depth, depth) if loads.self_weight else w_superimposed
  w_taper:
    title: Further weight at the root of a tapered cantilever
    members: [beam, one_way_slab]
    is: unit_weight * b * (depth - tip_depth) if given(tip_depth) and loads.self_weight else 0
  w: {title: Design load, is: gamma_f * (w_dead + w_live)}

  # Moments and shears
  moment_column:
    title: Column of Table 12
    is:
      section.sagging: '"end_span" if span_position == "end" else "interior_span"'
      span_position == "inner": '"other_interior_support"'
      else: '"first_interior_support"'
  M_coefficients:
    title: Moment in a continuous span
    clause: 22.5.1, Table 12
    is: gamma_f * (table_12("dead", moment_column) * w_dead + table_12("imposed", moment_column) * w_live) * L^2
    notes: &conditions
      Tables 12 and 13 need a uniform section under mainly uniform load, and three or more spans that differ by
      at most 15 % of the longest.
  M_one_way:
    title: Moment from the loads
    is:
      supported == "simple": w * L^2 / 8
      supported == "continuous": M_coefficients
      else: w * overhang^2 / 2 + gamma_f * w_taper * overhang^2 / 6
  overhang:
    title: Length of the cantilever beyond this place
    is: L if place.principal else L * 3 / 4 if place.name == "mid" else L / 4
    notes:
      when: not place.principal
      text: A cantilever's mid and right bars are taken to start at a quarter and three quarters of its length.
  M_loads: {members: [beam, one_way_slab], is: M_one_way}
  shear_column:
    title: Column of Table 13
    is:
      span_position == "end": '"end_support" if place.simple_end else "first_interior_outer_side"'
      span_position == "interior": '"first_interior_inner_side"'
      else: '"other_interior_support"'
  V_coefficients:
    title: Shear at the support of a continuous span
    clause: 22.5.1, Table 13
    is: gamma_f * (table_13("dead", shear_column) * w_dead + table_13("imposed", shear_column) * w_live) * L
    notes: *conditions
  V_support:
    title: Shear at the support
    members: [beam, one_way_slab]
    is: V_coefficients if supported == "continuous" else w * L / 2
  shear_offset:
    title: Distance from the support's face to the critical section
    clause: "22.6.2"
    members: [beam, one_way_slab, two_way_slab, stair]
    is: d if first(confined_ends, true) else 0
    notes:
      when: not given(confined_ends)
      text: >-
        Shear is taken at d from the support, which is assumed to compress the end; set confined_ends: false if it
        does not.
  V_loads:
    title: Shear from the loads
    clause: "22.6.2"
    is:
      supported == "cantilever": (w + gamma_f * w_taper / 2) * (first(ln, L) if place.principal else overhang)
      not place.end: V_past_end_stirrups
      given(ln): max(V_support - w * ((L - ln) / 2 + shear_offset), 0)
      else: V_support
