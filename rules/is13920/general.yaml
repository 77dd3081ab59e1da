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
        is: 25 MPa if first(building_height > 15 m, true) else 20 MPa
        notes:
          when: not given(building_height)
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

  - id: ductile.steel-elongation
    title: Elongation of the steel
    clause: 5.3.1(a)
    about: Without a certificate, the least elongation that IS 1786 guarantees for the grade is used, and a shortfall is a warning.
    groups: [ductile, detailing]
    when: ductile
    let:
      guaranteed: {title: Least elongation of the grade, is: "least_elongation(steel.ductility, fy)"}
    require: first(certificate.elongation, guaranteed, 0) >= 14.5 %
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

  - id: ductile.link-hook-angle
    title: Bend of the hooks on links
    clause: 6.3.1, 7.4.1
    groups: [ductile, detailing]
    when: [ductile, given(link_hook)]
    require: link_hook.angle >= 135 deg
    unit: deg
    remedy: Bend the hooks to 135 degrees, into the core.

  - id: ductile.link-hook-tail
    title: Tail of the hooks on links
    clause: 6.3.1, 7.4.1
    groups: [ductile, detailing]
    when: [ductile, given(link_hook)]
    require: link_hook.tail >= max(8 * thickest_link, 75 mm)
    remedy: Lengthen the tails.

  - id: ductile.lap-length
    title: Lap in a ductile frame
    clause: 6.2.6.1, 7.3.2.1
    groups: [ductile, detailing]
    when: [ductile, given(laps)]
    require: lap.length >= Ld_per_phi * max(lap.bar, largest_bar)
    remedy: Lap for the development length in tension of the largest bar.

  - id: ductile.lap-share
    title: Share of the steel lapped at one section
    clause: 6.2.6.1, 7.3.2.1
    groups: [ductile, detailing]
    when: [ductile, given(laps)]
    require: lap.share <= 50 %
    unit: "%"
    remedy: Stagger the laps.

  - id: ductile.lap-links
    title: Spacing of links over a lap
    clause: 6.2.6.1, 7.3.2.1
    groups: [ductile, detailing]
    when: [ductile, given(laps)]
    require: lap.link_spacing <= (150 mm if type == "beam" else 100 mm)
    remedy: Close up the links over the lap.

  - id: ductile.lap-position
    title: Distance of a lap from the joint's face
    clause: 6.2.6.1, 7.3.2.1
    groups: [ductile, detailing]
    when: [ductile, given(laps)]
    require: lap.from_face >= lap_free_length
    remedy: Move the lap to the middle half of the member.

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
