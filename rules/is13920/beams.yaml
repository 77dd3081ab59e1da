# Beams of a ductile frame. A cantilever forms no sway hinges, and is left to IS 456.
code: IS 13920:2016
members: [beam]

values:
  frame_beam: {title: The beam is part of a ductile frame, clause: "6.1", is: ductile and not cantilever}
  frame_span:
    title: Clear span
    is:
      given(clear_span): clear_span
      first(span > support_width, false): span - support_width
      else: missing("clear_span, or span and support_width")
  frame_depth: {title: Greatest overall depth, symbol: D, is: "greatest(place, D)"}
  d_joint: {title: Greatest effective depth at the joints, symbol: d, is: "greatest(place, d, place.end)"}
  lap_free_length:
    title: Length beside a joint that is kept free of laps
    clause: "6.2.6.1"
    is: max(2 * d_joint, frame_span / 4)
  smallest_bar:
    title: Smallest longitudinal bar here
    is: min(section.tension.smallest, section.compression.smallest)
  hogging_end: place.end and not section.sagging
  top_at_faces: {title: Greater top steel at the two joint faces, is: "greatest(place, Ast, hogging_end)"}
  d_links: {title: Lesser effective depth of the two faces, symbol: d, is: "min(d, first(D - dc_geometric, d))"}

  Vg_loads: {title: Gravity shear from the loads, clause: "6.3.3", is: 1.2 * (w_dead + w_live) * frame_span / 2}
  Vg:
    title: Simply supported shear under 1.2 times dead and imposed load
    clause: "6.3.3"
    is:
      given(gravity_shear): max(abs(gravity_shear), first(Vg_loads, 0))
      given(loads): Vg_loads
      else: missing("loads, or gravity_shear")
  # A stronger hinge means more shear, so here it is not safe to leave out a flange or compression bars.
  hinge_in_doubt: (flanged and not given(bf_effective + flange.thickness)) or not given(dc_known)
  M_hinge: {title: Strength of a hinge, clause: "6.3.3", is: Ts * d if hinge_in_doubt else Mu}
  M_hogging_left:
    title: Hogging strength at the left end
    is: 'one_of(place, M_hinge, hogging_end and place.name == "left")'
  M_hogging_right:
    title: Hogging strength at the right end
    is: 'one_of(place, M_hinge, hogging_end and place.name == "right")'
  M_sagging_left:
    title: Sagging strength at the left end
    is: 'one_of(place, M_hinge, section.sagging and place.name == "left")'
  M_sagging_right:
    title: Sagging strength at the right end
    is: 'one_of(place, M_hinge, section.sagging and place.name == "right")'
  V_sway_left:
    title: Shear from hinges in sway to the left
    clause: "6.3.3"
    is: 1.4 * (M_hogging_left + M_sagging_right) / frame_span
  V_sway_right:
    title: Shear from hinges in sway to the right
    clause: "6.3.3"
    is: 1.4 * (M_sagging_left + M_hogging_right) / frame_span
  V_sway:
    title: Shear from hinges that adds to the gravity shear here
    clause: "6.3.3"
    is:
      place.name == "left": V_sway_left
      place.name == "right": V_sway_right
      else: max(V_sway_left, V_sway_right)
    notes:
      when: given(V_sway) and any_of(place, hinge_in_doubt, place.end)
      text: A hinge's lever arm is taken as the whole effective depth, as its compression zone is not fully described.
      needs: the flange's width and thickness, or compression_depth
  Vg_mid:
    title: Gravity shear where the close links stop
    clause: "6.3.3"
    is: Vg * max(1 - 2 * first(stirrup_zone, 2 * d_joint) / frame_span, 0)
    notes: {when: given(gravity_shear), text: The gravity load is taken as uniform along the span.}
  V_hinge:
    title: Shear with hinges at both ends; at mid, where the close links stop
    clause: "6.3.3"
    is:
      place.end: max(Vg + V_sway, V_sway_left + V_sway_right - V_sway - Vg)
      else: Vg_mid + V_sway
    notes:
      when: >-
        not place.end and not given(stirrup_zone) and given(Vg) and V_sway <= V_links
        and Asv_per_sv < least(place, Asv_per_sv, place.end)
      text: The mid-span links are taken to start at twice the effective depth from the joint.
      needs: stirrup_zone
  V_links:
    title: Shear carried by vertical links alone
    clause: "6.3.4"
    is: 0 if first(stirrup_angle < 90 deg, false) else 0.87 * min(fy_link, fy_link_cap) * Asv_per_sv * d

rules:
  - id: ductile.beam-proportion
    title: Width to depth of a frame beam
    clause: "6.1.1"
    force: advisory
    groups: [ductile, detailing]
    when: frame_beam
    require: width / frame_depth >= 0.3
    remedy: Widen the beam.

  - id: ductile.beam-width
    title: Width of a frame beam
    clause: "6.1.2"
    groups: [ductile, detailing]
    when: frame_beam
    require: width >= 200 mm
    remedy: Widen the beam.

  - id: ductile.beam-depth
    title: Depth of a frame beam against its clear span
    clause: "6.1.3"
    groups: [ductile]
    when: frame_beam
    require: frame_depth <= (span if not given(frame_span) and first(frame_depth > span / 4, false) else frame_span) / 4
    notes: {only: failing, when: not given(frame_span), text: The clear span is no more than the effective span.}
    remedy: Make the beam shallower.

  - id: ductile.beam-overhang
    title: Width of a frame beam against its column
    clause: "6.1.4"
    groups: [ductile, detailing]
    when: [frame_beam, given(support_breadth)]
    require: width <= support_breadth + 2 * min(support_breadth, 0.75 * support_width)
    remedy: Narrow the beam, or widen the column.

  - id: ductile.beam-bar-count
    title: Bars on each face of a frame beam
    clause: 6.2.1(a)
    about: Bars of 12 mm or more are counted.
    groups: [ductile, detailing]
    when: frame_beam
    require: count_of_size(section.tension, 12 mm) >= 2
    notes: &face {text: "This is the {'bottom' if section.sagging else 'top'} face."}
    remedy: Run at least two bars of 12 mm along the top and the bottom.

  - id: ductile.beam-min-steel
    title: Least steel on each face of a frame beam
    clause: 6.2.1(b)
    groups: [ductile, detailing]
    when: frame_beam
    require: Ast >= 0.24 * sqrt(fck * 1 MPa) / fy * b * d
    notes: *face
    remedy: Add bars on that face.

  - id: ductile.beam-max-steel
    title: Greatest steel on each face of a frame beam
    clause: "6.2.2"
    groups: [ductile, detailing]
    when: frame_beam
    require: Ast <= 0.025 * b * d
    notes: *face
    remedy: Enlarge the section.

  - id: ductile.beam-bottom-steel
    title: Bottom steel at a joint face against the top steel
    clause: "6.2.3"
    groups: [ductile, detailing]
    when: [frame_beam, hogging_end]
    require: section.compression.area >= Ast / 2
    remedy: Carry more bottom bars into the joint.

  - id: ductile.beam-running-steel
    title: Steel on each face against the top steel at the joints
    clause: "6.2.4"
    groups: [ductile, detailing]
    when: frame_beam
    require: Ast >= top_at_faces / 4
    notes: *face
    remedy: Run more bars through the span.

  - id: ductile.beam-joint-anchorage
    title: Anchorage in an exterior joint
    clause: "6.2.5"
    about: The length is measured along the bar from the column's inner face. Its bend is worth eight diameters.
    groups: [ductile, anchorage]
    when: [frame_beam, given(joint_anchorage)]
    let:
      exterior:
        title: The joint here may be an exterior one
        is: place.name == "left" or (place.end and not first(position == "end", false))
    require: joint_anchorage >= greatest(place, Ld + 10 * phi - 8 * phi, exterior)
    remedy: Lengthen the bars in the joint.

  - id: ductile.beam-link-angle
    title: Links of a frame beam are vertical
    clause: "6.3.1"
    groups: [ductile, detailing]
    when: [frame_beam, given(stirrup_angle)]
    require: stirrup_angle >= 90 deg
    unit: deg
    remedy: Use vertical links.

  - id: ductile.beam-link-diameter
    title: Size of links in a frame beam
    clause: "6.3.2"
    groups: [ductile, detailing]
    when: [frame_beam, place.main]
    require: links.diameter >= 8 mm
    remedy: Use links of 8 mm or more.

  - id: ductile.beam-hinge-shear
    title: Shear with hinges at both ends, on the links alone
    clause: 6.3.3, 6.3.4
    groups: [ductile, strength]
    when: [frame_beam, hogging_end if place.end else place.main]
    require: (V_sway if not given(Vg) and first(V_sway > V_links, false) else V_hinge) <= V_links
    unit: kN
    notes: {only: failing, when: not given(Vg), text: This is from the hinges alone; the gravity shear adds to it.}
    remedy: Close up the links, or use more legs or a larger bar.

  - id: ductile.beam-hinge-stress
    title: Greatest shear stress with hinges at both ends
    clause: "6.3.3"
    about: The hinge shear is a design shear, so Table 20 of IS 456 limits it.
    groups: [ductile, strength]
    when: [frame_beam, hogging_end]
    require: V_hinge / (b * d) <= table_20(fck)
    remedy: Enlarge the section, or use a higher grade of concrete. More links cannot cure this.

  - id: ductile.beam-shear
    title: Shear from the analysis, on the links alone
    clause: 6.3.3, 6.3.4
    groups: [ductile, strength]
    when: [frame_beam, case.has_shear]
    require: V * (1 if limit_state else 1.5) <= V_links
    unit: kN
    remedy: Close up the links, or use more legs or a larger bar.

  - id: ductile.beam-end-links
    title: Spacing of links at the ends of a frame beam
    clause: "6.3.5"
    groups: [ductile, detailing]
    when: [frame_beam, place.main, place.end]
    require: links.spacing <= min(d_links / 4, 6 * smallest_bar, 100 mm)
    remedy: Close up the links over twice the effective depth from each joint.

  - id: ductile.beam-end-zone
    title: Length of the close links at each end
    clause: "6.3.5"
    groups: [ductile, detailing]
    when: [frame_beam, given(stirrup_zone)]
    require: stirrup_zone >= 2 * d_joint
    remedy: Run the close links further from each joint.

  - id: ductile.beam-first-link
    title: First link from the joint's face
    clause: "6.3.5.1"
    groups: [ductile, detailing]
    when: [frame_beam, given(first_stirrup)]
    require: first_stirrup <= 50 mm
    remedy: Move the first link closer to the joint.

  - id: ductile.beam-mid-links
    title: Spacing of links away from the ends of a frame beam
    clause: "6.3.5.2"
    groups: [ductile, detailing]
    when: [frame_beam, place.main, not place.end]
    require: links.spacing <= d_links / 2
    remedy: Close up the links.

topics:
  - {name: cantilevers (IS 13920), when: ductile and cantilever}
  - {name: width of beams against their columns (IS 13920), when: frame_beam and not given(support_breadth)}
  - name: length of close links and the first link (IS 13920)
    when: frame_beam and not (given(stirrup_zone) and given(first_stirrup))
  - {name: anchorage in exterior joints (IS 13920), when: frame_beam and not given(joint_anchorage)}
