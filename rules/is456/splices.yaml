# Laps, hooks and bundles, in any member that declares them. Each kind of member defines bar_cover.
code: IS 456:2000

values:
  Ld_lap:
    title: Development length of the lapped bar in tension
    symbol: Ld
    clause: "26.2.1"
    is: lap.bar * (Ld_per_phi if lap.bar <= thin_bar else Ld_per_phi_thick)
  thinly_covered: {title: The cover is under two diameters, clause: 26.2.5.1(c), is: bar_cover < 2 * lap.bar}
  top_lap: first(lap.top, false) and thinly_covered
  crowded_lap: (first(lap.corner, false) and thinly_covered) or first(lap.gap < max(75 mm, 6 * lap.bar), false)
  lap_factor:
    title: Increase of a tension lap at the top, in a corner, or close to another
    clause: 26.2.5.1(c)
    is:
      top_lap and crowded_lap: "2.0"
      top_lap or crowded_lap: "1.4"
      else: "1"
    notes:
      when: not (given(lap.top) and given(lap.corner) and given(lap.gap))
      text: The 1.4 and 2.0 factors were not examined for what the lap does not declare of top, corner and gap.
  compression_lap:
    title: Least lap in compression
    clause: 26.2.5.1(d)
    is: max(Ldc_per_phi, 24) * lap.bar
  largest_lapped_bar: {title: Largest bar that may be lapped, clause: 26.2.5.1(a), is: 32 mm, was: {3: 36 mm}}

rules:
  - id: bar.lap
    title: Lap length
    clause: "26.2.5.1"
    groups: [anchorage, detailing]
    when: given(laps)
    let:
      least_lap:
        title: Least lap
        clause: 26.2.5.1(c)
        is:
          lap.kind == "compression": compression_lap
          lap.kind == "direct_tension": lap_factor * max(2 * Ld_lap, 30 * lap.bar)
          else: lap_factor * max(Ld_lap, 30 * lap.bar)
    require: lap.length >= least_lap
    remedy: Lengthen the lap, or use a coupler.

  - id: bar.lap-diameter
    title: Size of a lapped bar
    clause: 26.2.5.1(a)
    groups: [anchorage, detailing]
    when: given(laps)
    require: lap.bar <= largest_lapped_bar
    remedy: Weld or couple the bars.

  - id: bar.lap-straight
    title: Straight part of a hooked lap
    clause: 26.2.5.1(c), 26.2.2.2
    groups: [anchorage, detailing]
    when: [given(laps), given(lap.straight)]
    require: lap.straight >= (compression_lap if lap.kind == "compression" else max(15 * lap.bar, 200 mm))
    notes:
      when: lap.kind == "compression"
      text: In compression only the projected length counts, so give that as straight.
    remedy: Lengthen the straight part of the lap.

  - id: bar.lap-share
    title: Share of the bars lapped at one section
    clause: "26.2.5"
    about: More is tolerated with precautions for which the standard gives no figures, so this is a warning.
    force: advisory
    groups: [anchorage, detailing]
    when: [given(laps), given(lap.share)]
    require: lap.share <= 50 %
    unit: "%"
    remedy: Stagger the laps, or lengthen them and close up the links around them.

  - id: bar.hook
    title: Anchorage of a tension bar with its bend
    clause: 26.2.2.1, 26.2.1
    groups: [anchorage, detailing]
    when: given(hooks)
    let:
      bend_value: {title: Anchorage value of the bend, is: "min(4 * floor(hook.angle / 45 deg), 16) * hook.bar"}
    require: hook.straight + bend_value >= hook.bar * (Ld_per_phi if hook.bar <= thin_bar else Ld_per_phi_thick)
    remedy: Lengthen the bar or its bend.

  - id: bar.link-hook
    title: Tail of the hook on links
    clause: 26.2.2.4(b)
    groups: [anchorage, detailing]
    members: [beam, column]
    when: given(link_hook)
    let:
      tails:
        title: Least tail, in diameters
        is:
          link_hook.angle >= 180 deg: "4"
          link_hook.angle >= 135 deg: "6"
          link_hook.angle >= 90 deg: "8"
          else: unlimited
        notes: {when: link_hook.angle < 90 deg, text: A bend of under 90 degrees does not anchor a link.}
    require: link_hook.tail >= tails * thickest_link
    remedy: Lengthen the tail, or bend it further.

  - id: bar.bundle
    title: Bars in a bundle
    clause: "26.1.1"
    groups: [detailing]
    when: given(bundle)
    require: bundle <= 4
    notes:
      when: bundle > 1
      text: Cover and spacing are checked for single bars, not for the bundle as one bar of equal area (26.3.1).
    remedy: Use smaller bundles.

  - id: bar.bundle-diameter
    title: Size of bundled bars outside columns
    clause: "26.1.1"
    groups: [detailing]
    members: [beam, one_way_slab, two_way_slab, stair, footing, wall_footing]
    when: first(bundle, 0) >= 2
    require: largest_bar <= 32 mm
    remedy: Use smaller bars, or do not bundle them.

topics:
  - {name: laps, when: not given(laps) and not plain_concrete}
  - {name: hooks and bends, when: not given(hooks) and not given(link_hook) and not plain_concrete}
