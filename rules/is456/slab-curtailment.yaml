# Bars that stop within a one-way slab. The strength of those that continue is worked out as for a beam.
code: IS 456:2000
members: [one_way_slab]

values:
  d_cut:
    title: Least effective depth, as the place where the bars stop is not stated
    symbol: d
    is: min(least(place, d, given(d)), d_span - first(depth - tip_depth, 0))
    notes:
      when: tip_depth < depth
      text: The depth at the tip is used, as the depth where the bars stop is not known.
      needs: a separate check at the depth where the bars stop
  As_on: {title: Steel that continues, is: cutoff.continuing.area * b}
  b_cut: b
  bf_cut: b
  Df_cut: "0"
  sigma_cut:
    title: Permissible tension in the continuing bars
    clause: Table 22
    is: sigma_st_thin if first(cutoff.continuing.diameter <= thin_bar, false) else sigma_st_thick
  V_cut:
    title: Shear strength where the bars stop
    clause: {limit_state: "40.2.1.1", working_stress: B-5.2.1.1}
    is: >-
      slab_shear_factor(depth) * d_cut
      * (table_19(As_on / (b * d_cut), fck) if limit_state else table_23(As_on / (b * d_cut), fck))

rules:
  - id: slab.cutoff-shear
    title: Shear where bars stop in a tension zone
    clause: 26.2.3.2(a)
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.shear)]
    require: abs(cutoff.shear) <= 2 / 3 * V_cut
    unit: kN/m
    alternatives:
      when: ["first(cutoff.bar, largest_bar) <= 36 mm", abs(cutoff.moment) * b <= M_half]
      require: abs(cutoff.shear) <= 3 / 4 * V_cut
      unit: kN/m
      clause: 26.2.3.2(c)
      text: The continuing bars have twice the area needed, so the higher limit on shear applies.
    remedy: Stop the bars in a compression zone, or where the shear is less.

  - id: slab.cutoff-inflection
    title: Reach of top bars past the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    let:
      d_top: {title: Effective depth of the top bars, is: "first(greatest(place, d, not section.sagging), d_span)"}
    require: cutoff.past_inflection >= max(d_top, 12 * cutoff.continuing.diameter, first(clear_span, span) / 16)
    remedy: Run at least a third of the top steel further past the point of inflection.

  - id: slab.cutoff-top-share
    title: Top steel that passes the point of inflection
    clause: "26.2.3.4"
    groups: [curtailment]
    when: [given(curtailment), given(cutoff.past_inflection)]
    require: cutoff.continuing.area >= top.area / 3
    unit: mm^2/m
    remedy: Continue more of the top bars.

topics:
  - {name: shear where bars stop, when: "given(curtailment) and not any_of(cutoff, given(cutoff.shear))"}
  - name: top bars past the point of inflection
    when: given(curtailment) and not determinate and not any_of(cutoff, given(cutoff.past_inflection))
