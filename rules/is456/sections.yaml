# What beams, slabs and stairs have in common.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab, stair]

values:
  plain_concrete: "false"
  member_cover: "0"
  pt: {title: Tension steel, unit: "%", is: Ast / (b * d)}
  M: {title: Design moment, is: M_loads if case.from_loads else case.moment * strip}
  shear_case: case.has_shear
  capacity:
    title: Moment of resistance
    is: outside("rules for deep members (29), which are not encoded") if deep else Mu if limit_state else Mr

rules:
  - id: section.effective-depth
    title: Stated effective depth against the geometry
    clause: "23.0"
    groups: [detailing]
    when: [given(effective_depth), place.principal, given(d_geometric) or effective_depth > d_most]
    require: effective_depth <= d_most
    remedy: Design with the effective depth that the cover, links and bars leave.

  - id: cover.bar-diameter
    title: Cover against the size of the bar
    clause: "26.4.1"
    about: The clause is worded for the nominal cover. Where the links make up the difference, this is a warning.
    groups: [durability, detailing]
    require: cover >= largest_bar
    advisory_when: bar_cover >= largest_bar
    remedy: Increase the cover, or use smaller bars.
