# Calculated crack width, which may stand in for the rules on bar spacing.
code: IS 456:2000
members: [beam, one_way_slab, two_way_slab, stair]

values:
  severe_crack_limit: {title: Greatest crack width in severe exposure, clause: "35.3.2", is: 0.2 mm, was: {4: 0.1 mm}}
  crack_limit:
    title: Greatest crack width
    clause: "35.3.2"
    is:
      exposure == "mild": 0.3 mm
      exposure == "moderate": 0.2 mm
      exposure == "severe": severe_crack_limit
      else: 0.1 mm
  epsilon_s:
    title: Service strain in the tension steel
    clause: Annex F
    is: Ms * (d - cracked.x) / (Ec * cracked.inertia)
  epsilon_m:
    title: Mean strain at the tension face, with the concrete's long-term stiffening
    clause: Annex F
    is: >-
      max(epsilon_s * (D - cracked.x) / (d - cracked.x)
      - 0.55 MPa * b * (D - cracked.x)^2 / (3 * Es * Ast * (d - cracked.x)), 0)
  crack_width:
    title: Surface crack width
    clause: Annex F
    is:
      epsilon_s > 0.8 * fy / Es: outside("a service steel strain within 0.8 fy/Es, where Annex F holds")
      else: 3 * acr * epsilon_m / (1 + 2 * (acr - c_min) / (D - cracked.x))
  acr:
    title: From the furthest point of the tension face to the nearest bar's surface
    clause: Annex F
    is: sqrt((c_min + phi / 2)^2 + half_pitch^2) - phi / 2

rules:
  - &crack_width
    id: beam.crack-width
    title: Calculated crack width
    clause: 35.3.2, 43.1, Annex F
    force: advisory
    groups: [serviceability]
    members: [beam]
    when: [cracking == "calculated", in_bending]
    require: crack_width <= crack_limit
    remedy: Use more and smaller bars, or more steel.

  - <<: *crack_width
    id: slab.crack-width
    members: [one_way_slab, two_way_slab, stair]
