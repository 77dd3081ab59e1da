# A format-1 rule file that uses every key. Later releases must open it as it is: do not edit it.
format: 1
code: Pinned requirement
members: [beam, column]

tables:
  pinned_width:
    title: Least width
    clause: Table P1
    unit: mm
    axes:
      - {name: exposure, between: words}
      - {name: depth, unit: m, between: linear, below: hold, above: refuse}
    columns: [0.4, 0.8]
    rows:
      mild: [200, 300]
      severe: [250, ~]
    was:
      3: {mild: [150, 250]}

values:
  pinned_share: 2 %
  pinned_ratio:
    title: Greatest depth over width
    symbol: r
    clause: {limit_state: P-1, working_stress: P-1W}
    unit: ""
    members: beam
    is:
      exposure in ["mild", "moderate"]: "3"
      else: "2"
    was: {2: "4"}
  pinned_cover:
    is: first(cover, 0)
    notes:
      - {text: No cover is counted., when: not given(cover), needs: cover}

specimens:
  beam: {type: beam, width: 250 mm, depth: 600 mm, exposure: mild}

rules:
  - id: pinned.width
    title: Least width
    clause: P-2, Table P1
    about: The width grows with the depth.
    force: mandatory
    groups: [pinned]
    members: [beam]
    when: [limit_state]
    let:
      least: pinned_width(exposure, depth)
    require: width >= least
    unit: mm
    advisory_when: minor
    alternatives:
      - when: given(restraint_spacing)
        require: restraint_spacing <= 1 m
        unit: mm
        clause: P-2.1
        text: The beam is closely restrained.
    notes:
      - {text: "It needs {least}.", only: failing}
    remedy: Widen the beam.
    examples:
      - {title: Halfway along the row, like: beam, expect: pass, boundary: true, actual: 250 mm, limit: 0.250 m}
      - {like: beam, member: {width: 230 mm}, expect: fail, says: It needs 250 mm.}
      - {like: beam, member: {width: 230 mm}, amendments: 2, expect: pass, limit: 200 mm}
      - {like: beam, member: {width: 230 mm, minor: true}, expect: warn}
      - {like: beam, member: {width: 230 mm, restraint_spacing: 0.9 m}, expect: pass, says: closely restrained}
      - {like: beam, member: {exposure: severe}, expect: unchecked}
      - {like: beam, member: {method: working_stress}, expect: none}

  - id: pinned.proportion
    title: Depth over width
    clause: P-1
    force: advisory
    members: beam
    require: depth / width <= pinned_ratio
    examples:
      - {like: beam, expect: pass, actual: "2.40", limit: "3.00"}
      - {like: beam, member: {exposure: severe}, expect: warn}
      - {like: beam, member: {exposure: severe}, amendments: 1, expect: pass, limit: "4.00"}

  - id: pinned.lap
    title: Standard lap
    clause: P-3
    require: lap.length == 50 * lap.bar
    within: pinned_share
    examples:
      - like: beam
        member: &lapped {laps: [{bar: 16 mm, length: 810 mm}, {bar: 16 mm, length: 820 mm}]}
        at: lap 1
        expect: pass
      - {like: beam, member: *lapped, at: lap 2, expect: fail}

  - id: pinned.cover
    title: Least cover
    clause: P-4
    require: pinned_cover >= 30 mm
    examples:
      - {like: beam, expect: unchecked}
      - {like: beam, member: {cover: 25 mm}, expect: fail}

  - id: pinned.coated
    title: Coated bars
    clause: P-5
    when: epoxy_coated
    unchecked: the maker's test certificate
    examples:
      - {like: beam, member: {epoxy_coated: true}, expect: unchecked}

topics:
  - {name: pinned camber, when: not given(span), members: beam}
