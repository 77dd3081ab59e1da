# An office's stricter requirements, laid over IS 456. See docs/writing-rules.md.
#   rccheck rules --test samples/office-rules
#   rccheck check samples/building.yaml --rules samples/office-rules
code: Office standard

specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 230 mm, depth: 450 mm, cover: 30 mm, bottom: 3-16}
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, support: simple, depth: 150 mm, cover: 20 mm}

rules:
  # A new id adds a rule.
  - id: office.beam-width
    title: Least width of a beam
    clause: OS-2.1
    about: A narrower web is hard to compact around two layers of bars.
    members: beam
    groups: [office, detailing]
    let:
      least_width:
        title: Least width for the depth
        is: 300 mm if depth > 750 mm else 230 mm
    require: width >= least_width
    remedy: Widen the beam.
    examples:
      - {like: beam, member: {width: 250 mm}, expect: pass, limit: 230 mm}
      - {like: beam, member: {depth: 750 mm}, expect: pass, boundary: true}
      - {like: beam, member: {depth: 760 mm}, expect: fail, limit: 300 mm}
      - {like: beam, member: {width: null}, expect: unchecked}

  # A shipped id replaces that rule for these types of member. IS 456 allows 3d and 300 mm.
  - id: slab.main-spacing
    title: Spacing of main bars
    clause: OS-3.4
    members: [one_way_slab, two_way_slab, stair]
    groups: [office, detailing, serviceability]
    when: [in_bending, "first(Ast > 0, true)"]
    require: section.tension.spacing <= min(2 * d, 200 mm)
    remedy: Use smaller bars at a closer spacing.
    examples:
      - {like: slab, member: {bottom: 10@150}, expect: pass}
      - {like: slab, member: {bottom: 10@200}, expect: pass, boundary: true}
      - {title: IS 456 would allow it, like: slab, member: {bottom: 10@250}, expect: fail, limit: 200 mm}
      - title: In a thin slab 2d governs, with d = 110 - 20 - 10/2 = 85 mm
        like: slab
        member: {depth: 110 mm, bottom: 10@180}
        expect: fail
        limit: 170 mm
