# The consultant's own figures against the recomputed ones. A claim at no named place is taken at mid-span, or a
# cantilever's root; for shear and tau_c, where the shear is greatest.
code: IS 456:2000

values:
  claim_tolerance: {title: Difference put down to rounding, is: 2 %}
  chart_tolerance: {title: Difference put down to reading a chart, is: 5 %}
  V_here:
    title: Greatest shear here
    symbol: V
    members: &bending [beam, one_way_slab, two_way_slab, stair, footing, wall_footing]
    is: greatest(case, V, shear_case)
  V_greatest:
    title: Greatest shear
    symbol: V
    members: *bending
    is: greatest(place, V_here, any_of(case, shear_case))
  Ast_needed: {title: Steel that the moment needs, members: [beam, one_way_slab, two_way_slab, stair], is: Ast_required}
  V_claimable: {members: *bending, is: V_here if given(claim.at) else V_greatest}
  tau_c_claimable:
    members: *bending
    is: tau_c if given(claim.at) else least(place, tau_c, any_of(case, shear_case) and V_here >= V_greatest)

rules:
  - &claim
    id: claim.span
    title: Claimed effective span
    clause: "22.2"
    members: [beam, one_way_slab, stair]
    when: [given(claimed), given(claim.span)]
    let: {unsafe: claim.span < L}
    require: claim.span == L
    within: claim_tolerance
    force: advisory
    groups: [claims]
    notes:
      - {only: failing, when: unsafe, text: The claim is on the unsafe side.}
      - {only: failing, when: not unsafe, text: The claim is on the safe side.}
    remedy: Ask the consultant to explain or correct the figure.

  - <<: *claim
    members: [two_way_slab]
    let: {unsafe: claim.span < (ly if section.long else L)}
    require: claim.span == (ly if section.long else L)

  - <<: *claim
    id: claim.moment
    title: Claimed design moment
    clause: {limit_state: "22.5, 36.4", working_stress: "22.5"}
    members: *bending
    when: [given(claimed), given(claim.moment)]
    let: {unsafe: abs(claim.moment) < M_greatest / strip}
    require: abs(claim.moment) == M_greatest / strip

  - <<: *claim
    id: claim.shear
    title: Claimed design shear
    clause: "22.6.2"
    members: *bending
    when: [given(claimed), given(claim.shear)]
    let: {unsafe: abs(claim.shear) < V_claimable / strip}
    require: abs(claim.shear) == V_claimable / strip

  - <<: *claim
    id: claim.required-steel
    title: Claimed steel required
    clause: {limit_state: Annex G, working_stress: B-2}
    members: *bending
    when: [given(claimed), given(claim.required_steel)]
    let: {unsafe: claim.required_steel < Ast_needed / strip}
    require: claim.required_steel == Ast_needed / strip

  - <<: *claim
    id: claim.capacity
    title: Claimed moment of resistance
    clause: {limit_state: "38.1", working_stress: B-2}
    members: *bending
    when: [given(claimed), given(claim.capacity)]
    let: {unsafe: abs(claim.capacity) > capacity / strip}
    require: abs(claim.capacity) == capacity / strip

  - <<: *claim
    id: claim.tau-c
    title: Claimed shear strength of the concrete
    clause: {limit_state: Table 19, working_stress: Table 23}
    members: *bending
    when: [given(claimed), given(claim.tau_c)]
    let: {unsafe: claim.tau_c > tau_c_claimable}
    require: claim.tau_c == tau_c_claimable

  - <<: *claim
    id: claim.modification-factor
    title: Claimed factor on span/depth for tension steel
    clause: "23.2.1(c)"
    members: [beam, one_way_slab, two_way_slab, stair]
    when: [given(claimed), given(claim.modification_factor)]
    let: {unsafe: claim.modification_factor > kt}
    require: claim.modification_factor == kt
    within: chart_tolerance

  - <<: *claim
    id: claim.development-length
    title: Claimed development length
    clause: "26.2.1"
    members: *bending
    when: [given(claimed), given(claim.development_length)]
    let: {unsafe: claim.development_length < Ld}
    require: claim.development_length == Ld

  - <<: *claim
    id: claim.capacity
    title: Claimed axial strength
    clause: {limit_state: "39.3", working_stress: B-3.1}
    members: [column]
    when: [given(claimed), given(claimed.capacity)]
    let: {unsafe: claimed.capacity > P_axial}
    require: claimed.capacity == P_axial

  - <<: *claim
    id: claim.effective-length-x
    title: Claimed effective length across the depth
    clause: "25.2"
    members: [column]
    when: [given(claimed), given(claimed.effective_length_x)]
    let: {unsafe: claimed.effective_length_x < lex}
    require: claimed.effective_length_x == lex

  - <<: *claim
    id: claim.effective-length-y
    title: Claimed effective length across the width
    clause: "25.2"
    members: [column]
    when: [given(claimed), given(claimed.effective_length_y)]
    let: {unsafe: claimed.effective_length_y < ley}
    require: claimed.effective_length_y == ley

  - <<: *claim
    id: claim.development-length
    title: Claimed development length in compression
    clause: "26.2.1"
    members: [column]
    when: [given(claimed), given(claimed.development_length)]
    let: {unsafe: claimed.development_length < Ldc_per_phi * largest_bar}
    require: claimed.development_length == Ldc_per_phi * largest_bar
