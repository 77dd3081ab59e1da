# Examples for laps, hooks and bundles.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150}
  column: {type: column, concrete: M25, steel: Fe500, width: 300 mm, depth: 450 mm, cover: 40 mm, bars: 4-20,
    ties: 8@200}

examples:
  bar.lap:
    - {title: Flexural tension, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension}},
       expect: pass, limit: 971.0 mm, says: not examined}
    - {title: On the limit, like: beam, member: {laps: {bar: 20 mm, length: 971 mm, kind: flexural_tension}},
       expect: pass, limit: 971.0 mm, boundary: true}
    - {title: Direct tension, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: direct_tension}},
       expect: fail, limit: 1942 mm}
    - {title: Compression, like: column, member: {laps: {bar: 20 mm, length: 1000 mm, kind: compression}},
       expect: pass, limit: 776.8 mm}
    - {title: Thirty diameters govern, like: beam, member: {concrete: M40, steel: Fe415, laps: {bar: 20 mm,
       length: 1000 mm, kind: flexural_tension}}, expect: pass, limit: 600.0 mm}
    - {title: Twenty-four govern in compression, like: beam, member: {concrete: M40, steel: Fe415, laps: {bar: 20 mm,
       length: 1000 mm, kind: compression}}, expect: pass, limit: 480.0 mm}
    - {title: Direct tension in working stress, like: beam, member: {method: working_stress, concrete: M60,
       steel: Fe415, laps: {bar: 20 mm, length: 1000 mm, kind: direct_tension}}, expect: pass, limit: 898.4 mm}
    - {title: A top bar with under two diameters of cover, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm,
       kind: flexural_tension, top: true}}, expect: fail, limit: 1359 mm}
    - {title: A top bar with two diameters, like: beam, member: {cover: 32 mm, laps: {bar: 20 mm, length: 1000 mm,
       kind: flexural_tension, top: true}}, expect: pass, limit: 971.0 mm}
    - {title: A corner bar, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension,
       corner: true}}, expect: fail, limit: 1359 mm}
    - {title: Top and corner, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension,
       top: true, corner: true}}, expect: fail, limit: 1942 mm}
    - {title: Top and direct tension, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: direct_tension,
       top: true}}, expect: fail, limit: 2719 mm}
    - {title: Laps under six diameters apart, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm,
       kind: flexural_tension, gap: 119 mm}}, expect: fail, limit: 1359 mm}
    - {title: Six diameters apart, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension,
       gap: 120 mm}}, expect: pass, limit: 971.0 mm}
    - {title: Thin bars under 75 mm apart, like: beam, member: {laps: {bar: 10 mm, length: 1000 mm,
       kind: flexural_tension, gap: 74 mm}}, expect: pass, limit: 679.7 mm}
    - {title: 75 mm apart, like: beam, member: {laps: {bar: 10 mm, length: 1000 mm, kind: flexural_tension,
       gap: 75 mm}}, expect: pass, limit: 485.5 mm}
    - {title: No factor in compression, like: beam,
       member: {laps: {bar: 20 mm, length: 1000 mm, kind: compression, top: true}}, expect: pass, limit: 776.8 mm}
    - {title: Thick mild steel, like: beam, member: {method: working_stress, steel: Fe250, laps: {bar: 25 mm,
       length: 1000 mm, kind: flexural_tension}}, expect: pass, limit: 902.8 mm}
    - {title: A top lap without the cover, like: beam, member: {cover: null, laps: {bar: 20 mm, length: 1000 mm,
       kind: flexural_tension, top: true}}, expect: unchecked}
    - {title: No kind, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm}}, expect: unchecked}
    - {title: No laps, like: beam, expect: none}

  bar.lap-diameter:
    - {title: A usual bar, like: beam, member: {laps: {bar: 25 mm}}, expect: pass, actual: 25.00 mm, limit: 32.00 mm}
    - {title: On the limit, like: beam, member: {laps: {bar: 32 mm}}, expect: pass, limit: 32.00 mm, boundary: true}
    - {title: Too large since Amendment 3, like: beam, member: {laps: {bar: 36 mm}},
       expect: fail, limit: 32.00 mm, amendments: 3}
    - {title: Allowed before it, like: beam, member: {laps: {bar: 36 mm}}, expect: pass, limit: 36.00 mm, amendments: 2}
    - {title: Too large in the first printing, like: beam, member: {laps: {bar: 40 mm}},
       expect: fail, limit: 36.00 mm, amendments: 0}
    - {title: No laps, like: beam, expect: none}

  bar.lap-straight:
    - {title: Fifteen diameters, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension,
       straight: 400 mm}}, expect: pass, actual: 400.0 mm, limit: 300.0 mm}
    - {title: On the limit, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension,
       straight: 300 mm}}, expect: pass, boundary: true}
    - {title: 200 mm governs a thin bar, like: beam, member: {laps: {bar: 10 mm, length: 600 mm,
       kind: flexural_tension, straight: 190 mm}}, expect: fail, limit: 200.0 mm}
    - {title: A hook adds nothing in compression, like: beam, member: {laps: {bar: 20 mm, length: 800 mm,
       kind: compression, straight: 500 mm}}, expect: fail, limit: 776.8 mm}
    - {title: A straight lap, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension}},
       expect: none}

  bar.lap-share:
    - {title: A third, like: beam, member: {laps: {share: 33 %}}, expect: pass, actual: 33.00 %, limit: 50.00 %}
    - {title: Half, like: beam, member: {laps: {share: 50 %}}, expect: pass, limit: 50.00 %, boundary: true}
    - {title: All, like: beam, member: {laps: {share: 100 %}}, expect: warn, limit: 50.00 %}
    - {title: Not declared, like: beam, member: {laps: {bar: 20 mm, length: 1000 mm, kind: flexural_tension}},
       expect: none}

  bar.hook:
    - {title: A U-hook is worth 16 diameters, like: beam, member: {hooks: {bar: 20 mm, straight: 700 mm,
       angle: 180 deg}}, expect: pass, actual: 1020 mm, limit: 971.0 mm}
    - {title: 135 degrees is worth 12, like: beam, member: {hooks: {bar: 20 mm, straight: 700 mm, angle: 135 deg}},
       expect: fail, actual: 940.0 mm, limit: 971.0 mm}
    - {title: 90 degrees is worth 8, like: beam, member: {hooks: {bar: 20 mm, straight: 811 mm, angle: 90 deg}},
       expect: pass, limit: 971.0 mm, boundary: true}
    - {title: Only whole steps of 45 degrees count, like: beam, member: {hooks: {bar: 20 mm, straight: 700 mm,
       angle: 89 deg}}, expect: fail, actual: 780.0 mm, limit: 971.0 mm}
    - {title: Thick mild steel, like: beam, member: {method: working_stress, steel: Fe250, hooks: {bar: 25 mm,
       straight: 600 mm, angle: 180 deg}}, expect: pass, actual: 1000 mm, limit: 902.8 mm}
    - {title: No angle, like: beam, member: {hooks: {bar: 20 mm, straight: 700 mm}}, expect: unchecked}
    - {title: No hooks, like: beam, expect: none}

  bar.link-hook:
    - {title: 180 degrees, like: beam, member: {link_hook: {angle: 180 deg, tail: 40 mm}},
       expect: pass, actual: 40.00 mm, limit: 32.00 mm}
    - {title: 135 degrees, like: beam, member: {link_hook: {angle: 135 deg, tail: 48 mm}},
       expect: pass, limit: 48.00 mm, boundary: true}
    - {title: Just under 135 degrees, like: beam, member: {link_hook: {angle: 134 deg, tail: 48 mm}},
       expect: fail, limit: 64.00 mm}
    - {title: 90 degrees on a tie, like: column, member: {link_hook: {angle: 90 deg, tail: 60 mm}},
       expect: fail, limit: 64.00 mm}
    - {title: Under 90 degrees, like: beam, member: {link_hook: {angle: 89 deg, tail: 200 mm}},
       expect: fail, says: does not anchor}
    - {title: No stirrups, like: beam, member: {stirrups: null, link_hook: {angle: 135 deg, tail: 80 mm}},
       expect: unchecked}
    - {title: Not declared, like: beam, expect: none}

  bar.bundle:
    - {title: A pair, like: beam, member: {bundle: 2}, expect: pass, says: 26.3.1}
    - {title: Four, like: beam, member: {bundle: 4}, expect: pass, boundary: true}
    - {title: Five, like: beam, member: {bundle: 5}, expect: fail}
    - {title: No bundles, like: beam, expect: none}

  bar.bundle-diameter:
    - {title: A pair of 20 mm bars, like: beam, member: {bundle: 2}, expect: pass, actual: 20.00 mm, limit: 32.00 mm}
    - {title: On the limit, like: beam, member: {bundle: 2, bottom: 2-32},
       expect: pass, limit: 32.00 mm, boundary: true}
    - {title: Too large, like: beam, member: {bundle: 2, bottom: 2-36}, expect: fail, actual: 36.00 mm, limit: 32.00 mm}
    - {title: Single bars, like: beam, member: {bundle: 1, bottom: 2-36}, expect: none}
    - {title: No bundles, like: beam, member: {bottom: 2-36}, expect: none}
    - {title: Columns may bundle any size, like: column, member: {bundle: 2, bars: 8-36}, expect: none}
