# Footings on soil: pressure, bending, one-way shear and bars.
code: IS 456:2000
members: [footing, wall_footing]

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
    notes:
      - &step {when: given(section.step), text: The section beside a step governs.}
      - &slope {when: on_slope, text: "A section on the slope governs, {face} from the centre."}
    remedy: Close up the bars, or deepen the footing.

  - id: footing.neutral-axis
    title: Depth of the neutral axis
    clause: 38.1(f)
    groups: [strength]
    when: [not plain, limit_state, not on_slope]
    require: (xu if uniform else xu_shaped) <= xu_max
    notes: *step
    remedy: Deepen the footing, or widen its flat top or step.

  - id: footing.one-way-shear
    title: One-way shear
    clause: 34.2.4.1(a)
    groups: [strength]
    when: [not plain, not on_slope or face >= column_face + d_full]
    require: V / A_shear <= tau_c
    notes: [*step, *slope]
    remedy: Deepen the footing, or add steel.

  - id: footing.min-steel
    title: Least steel
    clause: 34.5.1, 26.5.2.1
    about: In a sloped or stepped footing it is taken on the mean depth of the section at the column's face.
    groups: [detailing]
    when: [not plain, beside_column]
    let:
      sparsest:
        title: Steel where the bars are lightest
        is: min(Ast_band / reach, (Ast - Ast_band) / (b - reach)) if banded else Ast / b
    require: sparsest >= least_share * (depth if uniform else area_above(cut, D) / b)
    unit: mm^2/m
    remedy: Close up the bars.

  - id: footing.spacing
    title: Spacing of bars
    clause: 34.5.1, 26.3.3(b)(1)
    groups: [detailing]
    when: [not plain, not on_slope, "first(Ast > 0, true)"]
    let:
      side_cover:
        title: Cover at the sides
        is: first(cover, 0)
        notes: {when: not given(cover), text: The bars are taken to spread to the edges., needs: cover}
      gaps:
        title: Gaps between the bars, outside any band
        is: section.tension.counted.count - 1 - (reach / band.spacing if banded else 0)
      pitch:
        title: Spacing
        is:
          not given(section.tension.counted): section.tension.spacing
          else: (b - (reach if banded else 0) - 2 * side_cover - section.tension.diameter) / max(gaps, 1)
    require: (max(pitch, band.spacing) if banded else pitch) <= min(3 * d, 300 mm)
    remedy: Use smaller bars at a closer spacing.

  - id: footing.central-band
    title: Short bars in the central band
    clause: "34.3.1"
    about: The band is as wide as the short side. Evenly spread bars pass if those within it suffice.
    groups: [strength]
    members: [footing]
    when: [not plain, not on_slope, reach < b]
    require: Ast_band >= 2 / (b / reach + 1) * Ast_needed
    notes: *step
    remedy: Close up the short bars in the central band, and give them as band_bars.

  - id: footing.development
    title: Development length beyond the face
    clause: 34.2.4.3, 26.2.1
    about: Beside a step, the length is that for the stress in the bars there.
    groups: [anchorage]
    when: [not plain, not on_slope, "first(Ast > 0, true)", "first(reach / 2 > face, true)"]
    let:
      bend_value:
        title: Anchorage value of the bend
        clause: "26.2.2.1"
        # A bend is at most 180 degrees, which is worth the clause's greatest value of 16 diameters.
        is: 4 * floor(end_bend / 45 deg) * phi if given(end_bend) else 0
      stressed: {title: Share of full stress in the bars, is: "1 if beside_column else min(M_greatest / capacity, 1)"}
    require: reach / 2 - anchor_offset - cover + bend_value >= stressed * Ld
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
      steepness:
        title: Depth over projection, from the column, wall or step where it is least
        symbol: tan α
        is: least(place, D / (reach / 2 - face) if reach / 2 > face else unlimited, not on_slope)
    require: steepness >= 0.9 * sqrt(100 * q / fck + 1)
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
  - name: top steel of footings that lift off the soil
    when: any_of(bearing, first(service_pressure.lifts, false)) and not plain
