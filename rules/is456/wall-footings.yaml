# A strip under a wall, one metre long. The footing rules do the checking.
code: IS 456:2000
members: [wall_footing]

values:
  plan_L: {title: Width of the base, symbol: B, is: width}
  plan_B: {title: Length of the strip, is: 1 m}
  column_L: {title: Thickness of the wall, is: wall.thickness}
  column_B: plan_B
  strip: plan_B
  sloped: given(edge_depth)
  stepped: "false"
  shape: {title: Shape of the footing, is: "strip_shape(width, plan_B, depth, edge, column_L if sloped else width)"}
  moment_offset:
    title: From the centre to the section for moment
    clause: "34.2.3"
    is: face if on_slope or first(wall.material == "concrete", false) else face / 2
    notes: {when: not given(wall.material), text: The wall is taken as masonry., needs: wall.material}
  anchor_offset:
    title: From the centre to where the bars must be developed
    is: moment_offset if given(wall.material) else face
    notes: {when: not given(wall.material), text: The wall is taken as concrete., needs: wall.material}
  phi_below: "0"
  banded: "false"
  band: bars
  cross_bars: {title: Distribution bars, is: distribution}

rules:
  - id: footing.min-distribution
    title: Least steel along the wall
    clause: 34.5.1, 26.5.2.1
    groups: [detailing]
    when: not plain
    require: distribution.area >= least_share_across * shape.volume / (plan_L * plan_B)
    unit: mm^2/m
    remedy: Close up the distribution bars.

  - id: footing.distribution-spacing
    title: Spacing of the bars along the wall
    clause: 34.5.1, 26.3.3(b)(2)
    groups: [detailing]
    when: not plain
    require: distribution.spacing <= min(5 * one_of(place, d), widest_distribution)
    remedy: Use smaller bars at a closer spacing.
