# IS 13920:2016 with Amendments 1 and 2: where it applies, and its materials.
code: IS 13920:2016
members: [beam, column]

values:
  seismic:
    title: The zone calls for ductile detailing
    clause: "1.1.1"
    is: 'first(seismic_zone in ["III", "IV", "V"], false)'
  ductile:
    title: The member is in the lateral system of such a building
    clause: "1.1.1"
    is: seismic and first(lateral_system, true)

rules:
  - id: ductile.concrete-grade
    title: Grade of concrete in a ductile frame
    clause: "5.2"
    groups: [ductile, detailing]
    when: ductile
    let:
      least_grade:
        title: Least grade
        is: 25 MPa if first(building_height > 15 m, fck >= 20 MPa) else 20 MPa
        notes:
          when: not given(building_height) and fck >= 20 MPa
          text: The grade for a building over 15 m high is used.
          needs: building_height
    require: fck >= least_grade
    remedy: Use a higher grade of concrete.

  - id: ductile.steel-grade
    title: Grade of steel in a ductile frame
    clause: 5.3.1(d)
    about: Only Fe415, Fe500 and Fe550 are allowed.
    groups: [ductile, detailing]
    when: ductile
    require: fy == (415 MPa if fy < 500 MPa else 500 MPa if fy < 550 MPa else 550 MPa)
    remedy: Use Fe415, Fe500 or Fe550 bars of a ductile quality.

  - &link_grade
    id: ductile.link-grade
    title: Grade of the links in a ductile frame
    clause: 5.3.1(d)
    about: Links carry the earthquake's shear and confine the core, so the grades allowed for main bars bind them too.
    groups: [ductile, detailing]
    members: [column]
    when: [ductile, "given(link_steel) or first(fy_link != fy, false)"]
    require: fy_link == (415 MPa if fy_link < 500 MPa else 500 MPa if fy_link < 550 MPa else 550 MPa)
    remedy: Use Fe415, Fe500 or Fe550 links.

  - <<: *link_grade
    members: [beam]
    when: [frame_beam, place.main, "given(link_steel) or first(fy_link != fy, false)"]

  - id: ductile.steel-elongation
    title: Elongation of the steel
    clause: 5.3.1(a)
    about: Without a certificate, what IS 1786 guarantees for the grade is used, and a shortfall is a warning.
    groups: [ductile, detailing]
    when: ductile
    let:
      guaranteed: {title: Least elongation of the grade, is: "least_elongation(steel.ductility, fy)"}
    require: first(certificate.elongation, guaranteed, missing("certificate.elongation")) >= 14.5 %
    unit: "%"
    advisory_when: not given(certificate.elongation)
    notes:
      only: failing
      when: not given(certificate.elongation)
      text: The grade alone does not guarantee it; a test certificate decides.
    remedy: Specify a D or S grade, or give the test certificate.

  - id: ductile.steel-hardening
    title: Least ratio of tensile strength to proof stress
    clause: 5.3.1(c)
    groups: [ductile, detailing]
    when: [ductile, given(certificate)]
    require: certificate.tensile_strength / certificate.proof_stress >= 1.15
    remedy: Use steel whose certificate meets the ratio.

  - id: ductile.steel-overstrength
    title: Greatest ratio of tensile strength to proof stress
    clause: 5.3.1(b)
    groups: [ductile, detailing]
    when: [ductile, given(certificate)]
    require: certificate.tensile_strength / certificate.proof_stress <= 1.25
    remedy: Use steel whose certificate meets the ratio.

  - id: ductile.steel-proof-stress
    title: Tested proof stress
    clause: "5.3.2"
    groups: [ductile, detailing]
    when: [ductile, given(certificate)]
    require: certificate.proof_stress <= 1.2 * fy
    remedy: Use steel whose tested strength is closer to its grade.

  - id: ductile.steel-least-proof-stress
    title: Tested proof stress against the grade
    clause: 5.3.1(d)
    about: Steel that tests below its grade does not conform to IS 1786.
    groups: [ductile, detailing]
    when: [ductile, given(certificate)]
    require: certificate.proof_stress >= steel.fy
    remedy: Reject the steel, or design with a grade that it meets.

  # Hooks and laps: each rule is written for beams, and again with the clause for columns.
  - &hook_angle
    id: ductile.link-hook-angle
    title: Bend of the hooks on links
    clause: "6.3.1"
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(link_hook)]
    require: link_hook.angle >= 135 deg
    unit: deg
    remedy: Bend the hooks to 135 degrees, into the core.

  - {<<: *hook_angle, clause: "7.4.1", members: [column], when: [ductile, given(link_hook)]}

  - &hook_tail
    id: ductile.link-hook-tail
    title: Tail of the hooks on links
    clause: "6.3.1"
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(link_hook)]
    require: link_hook.tail >= max(8 * thickest_link, 75 mm)
    remedy: Lengthen the tails.

  - {<<: *hook_tail, clause: "7.4.1", members: [column], when: [ductile, given(link_hook)]}

  - &lap_length
    id: ductile.lap-length
    title: Lap in a ductile frame
    clause: "6.2.6.1"
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(laps)]
    require: lap.length >= Ld_per_phi * max(lap.bar, largest_bar)
    remedy: Lap for the development length in tension of the largest bar.

  - {<<: *lap_length, clause: "7.3.2.1", members: [column], when: [ductile, given(laps)]}

  - &lap_share
    id: ductile.lap-share
    title: Share of the steel lapped at one section
    clause: "6.2.6.1"
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(laps)]
    require: lap.share <= 50 %
    unit: "%"
    remedy: Stagger the laps.

  - {<<: *lap_share, clause: "7.3.2.1", members: [column], when: [ductile, given(laps)]}

  - &lap_links
    id: ductile.lap-links
    title: Spacing of links over a lap
    clause: "6.2.6.1"
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(laps)]
    let:
      over_lap:
        title: Spacing of links over the lap
        is: first(lap.link_spacing, greatest(place, links.spacing), missing("lap.link_spacing"))
        notes: &widest_links
          when: given(over_lap) and not given(lap.link_spacing)
          text: The member's widest spacing of links is taken over the lap.
          needs: lap.link_spacing
    require: over_lap <= 150 mm
    remedy: Close up the links over the lap.

  - <<: *lap_links
    clause: "7.3.2.1"
    members: [column]
    when: [frame_column, given(laps)]
    let:
      over_lap:
        title: Spacing of links over the lap
        is: first(lap.link_spacing, links.spacing, missing("lap.link_spacing"))
        notes: *widest_links
    require: over_lap <= 100 mm

  - &lap_position
    id: ductile.lap-position
    title: Distance of a lap from the nearer joint's face
    clause: "6.2.6.1"
    about: Both ends of the lap must keep clear of the joints.
    groups: [ductile, detailing]
    members: [beam]
    when: [frame_beam, given(laps)]
    require: min(lap.from_face, frame_span - lap.from_face - lap.length) >= lap_free_length
    remedy: Move the lap to the middle half of the member, or use couplers if it does not fit there.

  - <<: *lap_position
    clause: "7.3.2.1"
    members: [column]
    when: [ductile, given(laps)]
    require: min(lap.from_face, l - lap.from_face - lap.length) >= lap_free_length

  - id: ductile.lap-diameter
    title: Size of a lapped bar in a frame column
    clause: "7.3.2.1"
    groups: [ductile, detailing]
    members: [column]
    when: [frame_column, given(laps)]
    require: lap.bar <= 32 mm
    remedy: Use couplers.

  - &coupler_share
    id: ductile.coupler-share
    title: Share of the bars coupled at one section
    clause: "6.2.6.2"
    groups: [ductile, detailing]
    members: [beam]
    when: [given(couplers), frame_beam]
    require: couplers.share <= 50 %
    unit: "%"
    remedy: Stagger the couplers.

  - {<<: *coupler_share, clause: "7.3.2.2", members: [column], when: [given(couplers), ductile]}

  - &coupler_stagger
    id: ductile.coupler-stagger
    title: Distance between groups of couplers
    clause: "6.2.6.2"
    groups: [ductile, detailing]
    members: [beam]
    when: [given(couplers), frame_beam]
    require: couplers.stagger >= 300 mm
    remedy: Move the groups of couplers further apart.

  - {<<: *coupler_stagger, clause: "7.3.2.2", members: [column], when: [given(couplers), ductile]}

tables:
  least_elongation:
    title: Least elongation that IS 1786 guarantees
    clause: IS 1786 Table 3
    unit: "%"
    axes:
      - {name: quality, between: words}
      - {name: fy, unit: MPa, between: exact}
    rows:
      ordinary: {415: 14.5, 500: 12, 550: 10, 600: 10}
      D: {415: 18, 500: 16, 550: 14.5}
      S: {415: 20, 500: 18}

topics:
  - {name: ductile detailing (IS 13920), when: not given(seismic_zone)}
  - {name: beam-column joints (IS 13920), when: seismic}
  - {name: strong column and weak beam (IS 13920), when: seismic}
  - {name: shear walls (IS 13920), when: seismic}
  - {name: members outside the lateral system (IS 13920), when: seismic and not ductile}
  - {name: tested strength of the steel (IS 13920), when: ductile and not given(certificate)}
  - {name: hooks on links (IS 13920), when: ductile and not given(link_hook)}
  - {name: couplers and welded splices (IS 13920), when: ductile and not given(couplers)}
  - {name: strength of couplers and welded splices (IS 13920), when: ductile and given(couplers)}
