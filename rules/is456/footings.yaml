# Footings on soil: pressure, bending, one-way shear and bars.
code: IS 456:2000
members: [footing, wall_footing]

values:
  beside_column: not given(section.step)

rules:
  - id: footing.soil-pressure
    title: Pressure on the soil
    clause: "34.1"
    groups: [strength]
    require: q <= bearing_capacity
    unit: kPa
    remedy: Enlarge the base.

  - id: footing.flexure
    title: Bending strength
    clause: {limit_state: "34.2.3, 34.3, 38.1", working_stress: "34.2.3, 34.3, B-2"}
    groups: [strength]
    when: not plain
    require: Me <= capacity
    unit: kN*m
    notes: &step {when: not beside_column, text: The section beside a step governs.}
    remedy: Close up the bars, or deepen the footing.

  - id: footing.one-way-shear
    title: One-way shear
    clause: 34.2.4.1(a)
    groups: [strength]
    when: not plain
    require: V / A_shear <= tau_c
    notes: *step
    remedy: Deepen the footing, or add steel.

  - id: footing.min-steel
    title: Least steel
    clause: 34.5.1, 26.5.2.1
    about: In a sloped or stepped footing it is taken on the mean depth of the section at the column's face.
    groups: [detailing]
    when: [not plain, beside_column]
    require: Ast / b >= least_share * (depth if uniform else area_above(cut, D) / b)
    unit: mm^2/m
    remedy: Close up the bars.

  - id: footing.spacing
    title: Spacing of bars
    clause: 34.5.1, 26.3.3(b)(1)
    groups: [detailing]
    when: [not plain, beside_column, "first(Ast > 0, true)"]
    let:
      pitch:
        title: Spacing
        is:
          not given(section.tension.counted): section.tension.spacing
          else: (b - (reach if banded else 0) - 2 * first(cover, 0) - phi) / max(section.tension.counted.count - 1, 1)
    require: pitch <= min(3 * d, 300 mm)
    remedy: Use smaller bars at a closer spacing.

  - id: footing.central-band
    title: Short bars in the central band
    clause: "34.3.1"
    about: The band is as wide as the short side. Evenly spread bars pass if those within it suffice.
    groups: [strength]
    members: [footing]
    when: [not plain, beside_column, reach < b]
    let:
      needed: {title: Steel that the moment needs, is: "Ast_required if uniform else Ast * M_greatest / capacity"}
    require: Ast_band >= 2 / (b / reach + 1) * needed
    remedy: Close up the short bars in the central band, and give them as band_bars.

  - id: footing.development
    title: Development length beyond the face
    clause: 34.2.4.3, 26.2.1
    about: Beside a step, the length is that for the stress in the bars there.
    groups: [anchorage]
    when: [not plain, "first(Ast > 0, true)"]
    let:
      bend_value:
        title: Anchorage value of the bend
        clause: "26.2.2.1"
        is: min(4 * floor(end_bend / 45 deg), 16) * phi if given(end_bend) else 0
    require: reach / 2 - moment_offset - cover + bend_value >= (Ld if beside_column else Ld * min(M_greatest / capacity, 1))
    notes: *step
    remedy: Use smaller bars, or bend their ends up and give end_bend.

  - id: footing.edge-depth
    title: Thickness at the edge
    clause: "34.1.2"
    groups: [detailing]
    require: least_thickness >= 150 mm
    remedy: Thicken the edge.

  - id: footing.face-steel
    title: Steel on the top face of a thick footing
    clause: "34.5.2"
    groups: [detailing]
    when: [not plain, depth > 1000 mm]
    require: top.area >= 360 mm^2/m
    unit: mm^2/m
    remedy: Add a mesh, each way, on the top face.

  - id: footing.plain-spread
    title: Depth to projection of a plain pedestal
    clause: "34.1.3"
    about: The standard prints the inequality the other way round; only this way makes sense.
    groups: [strength]
    when: plain
    let:
      projection:
        title: Greater projection beyond the column or wall
        is: max(plan_L - column_L, plan_B - column_B) / 2
    require: (depth / projection if projection > 0 else unlimited) >= 0.9 * sqrt(100 * q / fck + 1)
    unit: ""
    remedy: Deepen the pedestal, or reinforce it.

  - id: section.effective-depth
    title: Stated effective depth against the geometry
    clause: "23.0"
    about: A footing's stated depth serves both ways, so it is compared with the lower bars'.
    groups: [detailing]
    when: [given(effective_depth), section.long, beside_column, given(d_geometric) or effective_depth > d_most]
    require: effective_depth <= d_most
    remedy: Design with the effective depth that the cover and bars leave.

  - id: bar.development
    title: Development length
    clause: "26.2.1"
    groups: [anchorage]
    when: given(anchorage)
    require: anchorage >= greatest(place, Ld)
    remedy: Lengthen the anchorage or add a bend, or use smaller bars.

topics:
  - {name: "settlement, sliding and overturning of footings"}
