# Expected values are model-computed from the standard's formulas, by a calculation separate from the rules.
specimens:
  beam: {type: beam, seismic_zone: IV, concrete: M25, steel: Fe500D, width: 300 mm, depth: 500 mm, cover: 30 mm,
         support: continuous, position: interior, clear_span: 5 m, bottom: 3-16, top: 3-20, stirrups: 2L-8@90}
  column: {type: column, seismic_zone: IV, concrete: M25, steel: Fe500D, width: 400 mm, depth: 400 mm, cover: 40 mm,
           unsupported_length: 4 m, bars: 8-20, ties: 8@100}

examples:
  ductile.concrete-grade:
    - {title: M20 up to 15 m, like: beam, member: {concrete: M20, building_height: 15 m}, expect: pass,
       actual: 20.00 MPa, limit: 20.00 MPa, boundary: true}
    - {title: M20 above 15 m, like: beam, member: {concrete: M20, building_height: 15.1 m}, expect: fail,
       actual: 20.00 MPa, limit: 25.00 MPa}
    - {title: Zone III, like: column, member: {seismic_zone: III, concrete: M30}, expect: pass, actual: 30.00 MPa,
       limit: 25.00 MPa}
    - {title: Zone V, like: beam, member: {seismic_zone: V}, expect: pass, actual: 25.00 MPa, limit: 25.00 MPa,
       boundary: true, says: over 15 m}
    - {title: M20 needs the height, like: beam, member: {concrete: M20}, expect: unchecked, says: building_height}
    - {title: M15 fails at any height, like: beam, member: {concrete: M15}, expect: fail, actual: 15.00 MPa,
       limit: 20.00 MPa}
    - {title: Optional in zone II, like: beam, member: {seismic_zone: II}, expect: none}
    - {title: No zone, like: beam, member: {seismic_zone: null}, expect: none}
    - {title: A gravity column, like: column, member: {lateral_system: false}, expect: none}
  ductile.steel-grade:
    - {title: Fe415, like: beam, member: {steel: Fe415}, expect: pass, actual: 415.0 MPa, limit: 415.0 MPa,
       boundary: true}
    - {title: Fe500, like: beam, member: {steel: Fe500}, expect: pass, actual: 500.0 MPa, limit: 500.0 MPa,
       boundary: true}
    - {title: Fe550, like: beam, member: {steel: Fe550}, expect: pass, actual: 550.0 MPa, limit: 550.0 MPa,
       boundary: true}
    - {title: Mild steel, like: beam, member: {steel: Fe250}, expect: fail, actual: 250.0 MPa, limit: 415.0 MPa}
    - {title: Fe600, like: beam, member: {steel: Fe600}, expect: fail, actual: 600.0 MPa, limit: 550.0 MPa}
    - {title: No grade, like: beam, member: {steel: null}, expect: unchecked}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.link-grade:
    - {title: Fe415 stirrups, like: beam, member: {link_steel: Fe415}, expect: pass, actual: 415.0 MPa,
       limit: 415.0 MPa, boundary: true}
    - {title: Fe500 stirrups, like: beam, member: {link_steel: Fe500}, expect: pass, actual: 500.0 MPa,
       limit: 500.0 MPa, boundary: true}
    - {title: Fe550 stirrups, like: beam, member: {link_steel: Fe550}, expect: pass, actual: 550.0 MPa,
       limit: 550.0 MPa, boundary: true}
    - {title: Fe600 stirrups, like: beam, member: {link_steel: Fe600}, expect: fail, actual: 600.0 MPa,
       limit: 550.0 MPa}
    - {title: Plain round stirrups, like: beam, member: {stirrups: R8@90}, expect: fail, actual: 250.0 MPa,
       limit: 415.0 MPa}
    - {title: Stirrups of the main bars' grade, like: beam, expect: none}
    - {title: Fe415 ties, like: column, member: {link_steel: Fe415}, expect: pass, actual: 415.0 MPa, limit: 415.0 MPa,
       boundary: true}
    - {title: Fe500 ties, like: column, member: {link_steel: Fe500}, expect: pass, actual: 500.0 MPa, limit: 500.0 MPa,
       boundary: true}
    - {title: Fe550 ties, like: column, member: {link_steel: Fe550}, expect: pass, actual: 550.0 MPa, limit: 550.0 MPa,
       boundary: true}
    - {title: Fe600 ties, like: column, member: {link_steel: Fe600}, expect: fail, actual: 600.0 MPa, limit: 550.0 MPa}
    - {title: Plain round ties, like: column, member: {ties: R8@90}, expect: fail, actual: 250.0 MPa, limit: 415.0 MPa}
    - {title: Ties of the main bars' grade, like: column, expect: none}
  ductile.steel-elongation:
    - {title: Fe500D, like: beam, expect: pass, actual: 16.00 %, limit: 14.50 %}
    - {title: Fe415, like: beam, member: {steel: Fe415}, expect: pass, actual: 14.50 %, limit: 14.50 %, boundary: true}
    - {title: Fe550D, like: beam, member: {steel: Fe550D}, expect: pass, actual: 14.50 %, limit: 14.50 %,
       boundary: true}
    - {title: Fe415D, like: beam, member: {steel: Fe415D}, expect: pass, actual: 18.00 %, limit: 14.50 %}
    - {title: Fe415S, like: beam, member: {steel: Fe415S}, expect: pass, actual: 20.00 %, limit: 14.50 %}
    - {title: Fe500S, like: beam, member: {steel: Fe500S}, expect: pass, actual: 18.00 %, limit: 14.50 %}
    - {title: Fe500 does not guarantee it, like: beam, member: {steel: Fe500}, expect: warn, actual: 12.00 %,
       limit: 14.50 %, says: certificate}
    - {title: Nor does Fe550, like: beam, member: {steel: Fe550}, expect: warn, actual: 10.00 %, limit: 14.50 %}
    - {title: Fe500 that tests well, like: beam, member: {steel: Fe500, certificate: {elongation: 15 %}}, expect: pass,
       actual: 15.00 %, limit: 14.50 %}
    - {title: Fe500D that tests badly, like: beam, member: {certificate: {elongation: 14 %}}, expect: fail,
       actual: 14.00 %, limit: 14.50 %}
    - {title: A grade outside IS 1786, like: beam, member: {steel: Fe250}, expect: unchecked,
       says: certificate.elongation}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.steel-hardening:
    - {title: On the limit, like: beam, member: {certificate: {proof_stress: 520 MPa, tensile_strength: 598 MPa}},
       expect: pass, actual: "1.150", limit: "1.150", boundary: true}
    - {title: Too little hardening, like: beam,
       member: {certificate: {proof_stress: 520 MPa, tensile_strength: 590 MPa}}, expect: fail, actual: "1.1346",
       limit: "1.150"}
    - {title: No tensile strength, like: beam, member: {certificate: {proof_stress: 520 MPa}}, expect: unchecked}
    - {title: No certificate, like: beam, expect: none}
  ductile.steel-overstrength:
    - {title: On the limit, like: beam, member: {certificate: {proof_stress: 520 MPa, tensile_strength: 650 MPa}},
       expect: pass, actual: "1.250", limit: "1.250", boundary: true}
    - {title: Too much hardening, like: beam,
       member: {certificate: {proof_stress: 520 MPa, tensile_strength: 660 MPa}}, expect: fail, actual: "1.2692",
       limit: "1.250"}
    - {title: No certificate, like: beam, expect: none}
  ductile.steel-proof-stress:
    - {title: 20 % over the grade, like: beam, member: {certificate: {proof_stress: 600 MPa}}, expect: pass,
       actual: 600.0 MPa, limit: 600.0 MPa, boundary: true}
    - {title: Stronger still, like: beam, member: {certificate: {proof_stress: 605 MPa}}, expect: fail,
       actual: 605.0 MPa, limit: 600.0 MPa}
    - {title: No certificate, like: beam, expect: none}
  ductile.steel-least-proof-stress:
    - {title: At the grade, like: beam, member: {certificate: {proof_stress: 500 MPa}}, expect: pass,
       actual: 500.0 MPa, limit: 500.0 MPa, boundary: true}
    - {title: Below the grade, like: beam, member: {certificate: {proof_stress: 480 MPa}}, expect: fail,
       actual: 480.0 MPa, limit: 500.0 MPa}
    - {title: No certificate, like: beam, expect: none}
  ductile.link-hook-angle:
    - {title: 135 degrees in a beam, like: beam, member: {link_hook: {angle: 135 deg, tail: 80 mm}}, expect: pass,
       actual: 135.0 deg, limit: 135.0 deg, boundary: true}
    - {title: 90 degrees in a beam, like: beam, member: {link_hook: {angle: 90 deg, tail: 80 mm}}, expect: fail,
       actual: 90.00 deg, limit: 135.0 deg}
    - {title: 135 degrees in a column, like: column, member: {link_hook: {angle: 135 deg, tail: 80 mm}}, expect: pass,
       actual: 135.0 deg, limit: 135.0 deg, boundary: true}
    - {title: 90 degrees in a column, like: column, member: {link_hook: {angle: 90 deg, tail: 80 mm}}, expect: fail,
       actual: 90.00 deg, limit: 135.0 deg}
    - {title: No hook declared, like: beam, expect: none}
    - {title: A cantilever, like: beam,
       member: {support: cantilever, position: null, clear_span: 2 m, link_hook: {angle: 90 deg, tail: 80 mm}},
       expect: none}
  ductile.link-hook-tail:
    - {title: 75 mm governs in a beam, like: beam, member: {link_hook: {angle: 135 deg, tail: 75 mm}}, expect: pass,
       actual: 75.00 mm, limit: 75.00 mm, boundary: true}
    - {title: Eight diameters govern in a beam, like: beam,
       member: {sections: {left: {stirrups: 2L-10@90}}, link_hook: {angle: 135 deg, tail: 75 mm}}, expect: fail,
       actual: 75.00 mm, limit: 80.00 mm}
    - {title: 75 mm governs in a column, like: column, member: {link_hook: {angle: 135 deg, tail: 75 mm}},
       expect: pass, actual: 75.00 mm, limit: 75.00 mm, boundary: true}
    - {title: Eight diameters govern in a column, like: column,
       member: {end_ties: 10@75, link_hook: {angle: 135 deg, tail: 75 mm}}, expect: fail, actual: 75.00 mm,
       limit: 80.00 mm}
    - {title: No hook declared, like: beam, expect: none}
  ductile.lap-length:
    - {title: Ld of a beam's largest bar, like: beam, member: {laps: {bar: 16 mm, length: 971 mm}}, expect: pass,
       actual: 971.0 mm, limit: 970.98 mm, boundary: true}
    - {title: Ld of the lapped bar is not enough in a beam, like: beam, member: {laps: {bar: 16 mm, length: 800 mm}},
       expect: fail, actual: 800.0 mm, limit: 970.98 mm}
    - {title: Ld of a column's largest bar, like: column, member: {laps: {bar: 16 mm, length: 971 mm}}, expect: pass,
       actual: 971.0 mm, limit: 970.98 mm, boundary: true}
    - {title: Ld of the lapped bar is not enough in a column, like: column,
       member: {laps: {bar: 16 mm, length: 800 mm}}, expect: fail, actual: 800.0 mm, limit: 970.98 mm}
    - {title: No laps, like: beam, expect: none}
  ductile.lap-share:
    - {title: Half of a beam's bars, like: beam, member: {laps: {bar: 16 mm, share: 50 %}}, expect: pass,
       actual: 50.00 %, limit: 50.00 %, boundary: true}
    - {title: All of a beam's bars, like: beam, member: {laps: {bar: 16 mm, share: 100 %}}, expect: fail,
       actual: 100.0 %, limit: 50.00 %}
    - {title: Half of a column's bars, like: column, member: {laps: {bar: 16 mm, share: 50 %}}, expect: pass,
       actual: 50.00 %, limit: 50.00 %, boundary: true}
    - {title: All of a column's bars, like: column, member: {laps: {bar: 16 mm, share: 100 %}}, expect: fail,
       actual: 100.0 %, limit: 50.00 %}
    - {title: Share not given, like: beam, member: {laps: {bar: 16 mm, length: 1 m}}, expect: unchecked}
    - {title: No laps, like: beam, expect: none}
  ductile.lap-links:
    - {title: 150 mm in a beam, like: beam, member: {laps: {bar: 16 mm, link_spacing: 150 mm}}, expect: pass,
       actual: 150.0 mm, limit: 150.0 mm, boundary: true}
    - {title: Wider in a beam, like: beam, member: {laps: {bar: 16 mm, link_spacing: 155 mm}}, expect: fail,
       actual: 155.0 mm, limit: 150.0 mm}
    - {title: 100 mm in a column, like: column, member: {laps: {bar: 16 mm, link_spacing: 100 mm}}, expect: pass,
       actual: 100.0 mm, limit: 100.0 mm, boundary: true}
    - {title: Wider in a column, like: column, member: {laps: {bar: 16 mm, link_spacing: 105 mm}}, expect: fail,
       actual: 105.0 mm, limit: 100.0 mm}
    - {title: A beam's widest links suffice, like: beam,
       member: {sections: {mid: {stirrups: 2L-8@140}}, laps: {bar: 16 mm, length: 1 m}}, expect: pass,
       actual: 140.0 mm, limit: 150.0 mm}
    - {title: They do not, like: beam,
       member: {sections: {mid: {stirrups: 2L-8@200}}, laps: {bar: 16 mm, length: 1 m}}, expect: unchecked,
       says: link_spacing}
    - {title: A column's ties suffice, like: column, member: {laps: {bar: 16 mm, length: 1 m}}, expect: pass,
       actual: 100.0 mm, limit: 100.0 mm, boundary: true}
    - {title: No laps, like: beam, expect: none}
  ductile.lap-position:
    - {title: At a beam's quarter span, like: beam, member: {laps: {bar: 16 mm, length: 1 m, from_face: 1250 mm}},
       expect: pass, actual: 1250 mm, limit: 1250 mm, boundary: true}
    - {title: Too near the joint, like: beam, member: {laps: {bar: 16 mm, length: 1 m, from_face: 1200 mm}},
       expect: fail, actual: 1200 mm, limit: 1250 mm}
    - {title: Running into the far quarter, like: beam, member: {laps: {bar: 16 mm, length: 1 m, from_face: 2900 mm}},
       expect: fail, actual: 1100 mm, limit: 1250 mm}
    - {title: 2d governs in a short beam, like: beam,
       member: {clear_span: 3 m, laps: {bar: 16 mm, length: 1 m, from_face: 800 mm}}, expect: fail, actual: 800.0 mm,
       limit: 908.0 mm}
    - {title: At a column's quarter height, like: column,
       member: {laps: {bar: 16 mm, length: 1 m, from_face: 1000 mm}}, expect: pass, actual: 1000 mm, limit: 1000 mm,
       boundary: true}
    - {title: Running into the top quarter, like: column,
       member: {laps: {bar: 16 mm, length: 1 m, from_face: 2100 mm}}, expect: fail, actual: 900.0 mm, limit: 1000 mm}
    - {title: Place not given, like: beam, member: {laps: {bar: 16 mm, length: 1 m}}, expect: unchecked}
    - {title: A cantilever, like: beam,
       member: {support: cantilever, position: null, clear_span: 2 m, laps: {bar: 16 mm, length: 1 m, from_face: 0 mm}},
       expect: none}
  ductile.lap-diameter:
    - {title: 32 mm bars, like: column, member: {laps: {bar: 32 mm, length: 2 m}}, expect: pass, actual: 32.00 mm,
       limit: 32.00 mm, boundary: true}
    - {title: 36 mm bars, like: column, member: {laps: {bar: 36 mm, length: 2 m}}, expect: fail, actual: 36.00 mm,
       limit: 32.00 mm}
    - {title: No laps, like: column, expect: none}
  ductile.coupler-share:
    - {title: A third, like: beam, member: {couplers: {share: 33 %}}, expect: pass, actual: 33.0, limit: 50.0}
    - {title: Half, like: column, member: {couplers: {share: 50 %}}, expect: pass, boundary: true}
    - {title: All at one section, like: column, member: {couplers: {share: 100 %}}, expect: fail}
    - {title: No couplers, like: beam, expect: none}
  ductile.coupler-stagger:
    - {title: Well apart, like: column, member: {couplers: {stagger: 600 mm}}, expect: pass, actual: 600.0,
       limit: 300.0}
    - {title: On the limit, like: beam, member: {couplers: {stagger: 300 mm}}, expect: pass, boundary: true}
    - {title: Too close, like: beam, member: {couplers: {stagger: 200 mm}}, expect: fail}
    - {title: Not stated, like: beam, member: {couplers: {share: 50 %}}, expect: unchecked}
    - {title: No couplers, like: column, expect: none}
