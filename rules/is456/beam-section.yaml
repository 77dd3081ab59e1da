# A beam's cross-section: its depths, flange and steel.
code: IS 456:2000
members: [beam]

values:
  b: {title: Width of the web, is: width}
  D: {title: Overall depth, is: section.depth}
  strip: "1"
  least_thickness: width
  nominal_cover: cover
  links: section.stirrups
  thickest_link: {title: Largest stirrup, is: "greatest(place, links.diameter, place.main)"}
  bar_cover: {title: Cover to the main bars, is: "cover + first(least(place, links.diameter), 0)"}
  fire_cover:
    title: Cover for the fire rating
    clause: Table 16A
    is: table_16a(fire_rating, "beam_continuous" if first(support == "continuous", false) else "beam_simple")
    notes: {when: not given(support), text: The cover for a simply supported beam is used., needs: support}
  fire_size: {title: Least width for the fire rating, clause: Fig 1, is: 'fig_1(fire_rating, "beam")'}
  w_superimposed: {title: Superimposed dead load, is: loads.dead}
  w_live: {title: Imposed load, is: loads.live}
  in_bending: place.bends

  tension_bar: section.tension.largest
  Ast: {title: Tension steel, is: section.tension.area}
  least_layer_gap:
    title: Least clear gap between layers
    clause: 26.3.2(c)
    is: max(15 mm, 2 * agg / 3, first(phi, 0))
  bar_centroid:
    title: From the inside of the links to the centroid of the tension bars
    is: centroid(section.tension, first(layer_gap, least_layer_gap))
    notes:
      when: not given(layer_gap) and section.tension.layer_count > 1
      text: The layers are taken as {least_layer_gap} apart, the least that 26.3.2 allows; give layer_gap if it is more.
  d_geometric: {title: Effective depth from the geometry, clause: "23.0", is: D - cover - links.diameter - bar_centroid}
  d_most:
    title: Greatest effective depth that the geometry allows
    clause: "23.0"
    is: first(d_geometric, first(D, unlimited) - first(cover, 0) - first(links.diameter, 0) - first(bar_centroid, 0))
  d_given:
    title: Effective depth
    is: min(effective_depth + first(D - depth, 0), d_most) if given(effective_depth) else d_geometric
  d:
    title: Effective depth
    clause: "23.0"
    is: d_given if d_given > 0 else outside("a depth that has room for the cover and the bars")
  dc_geometric:
    title: Depth of the compression bars from the geometry
    is: >-
      cover + links.diameter + centroid(section.compression,
      first(layer_gap, max(15 mm, 2 * agg / 3, first(section.compression.largest, 0))))
  dc_known: first(max(compression_depth, dc_geometric), compression_depth, dc_geometric)
  dc: {title: Depth of the compression bars, symbol: d′, is: "first(dc_known, 0)"}
  Asc:
    title: Compression steel
    is: first(section.compression.area, 0) if given(dc_known) else 0
    notes:
      when: section.compression.area > 0 and not given(dc_known)
      text: The compression bars are left out, as their depth is not known.
      needs: compression_depth

  l0:
    title: Distance between points of zero moment
    clause: "23.1.2"
    is: L if first(support == "simple", false) else 0.7 * L
    notes: {when: not given(support), text: The flange is that of a continuous span., needs: support}
  bf_permitted:
    title: Greatest effective width of the flange
    clause: "23.1.2"
    is:
      flange.isolated: min((1 if flange.shape == "T" else 0.5) * l0 / (l0 / flange.width + 4) + b, flange.width)
      flange.shape == "T": min(l0 / 6 + b + 6 * flange.thickness, first(flange.width, unlimited))
      else: min(l0 / 12 + b + 3 * flange.thickness, first(flange.width, unlimited))
  bf_effective:
    title: Effective width of the flange
    clause: "23.1.2"
    is: min(first(flange.effective_width, flange.width), bf_permitted)
    notes: {when: flange.effective_width > bf_permitted, text: "The stated flange is cut back to {bf_permitted}."}
  flanged: {title: The flange is in compression, is: given(flange) and section.sagging}
  bf:
    title: Width of the compression face
    is: bf_effective if flanged and given(bf_effective + flange.thickness) else b
    notes:
      when: flanged and not given(bf_effective + flange.thickness)
      text: The flange is left out, as its effective width is not known.
      needs: the span, and the flange's shape, thickness and width
  Df: {title: Thickness of the flange, is: flange.thickness if flanged and bf > b else 0}

  deep_span:
    title: Span of a deep beam
    clause: "29.2"
    is: first(min(first(span, clear_span + support_width), 1.15 * clear_span), span, 1.15 * clear_span)
  deep:
    title: The member is a deep beam or a corbel
    clause: "29.1, 28.1"
    is:
      not given(deep_span / depth): "false"
      cantilever: first(clear_span, span) < first(d_span, depth)
      first(support == "simple", false): deep_span / depth < 2
      else: deep_span / depth < 2.5

rules:
  - id: beam.deep
    title: Deep beam or corbel
    clause: "29.1, 28.1"
    groups: [scope]
    when: deep
    unchecked: the member is a deep beam (29.1) or a corbel (28.1), whose rules are not encoded
    remedy: Check it separately by clause 29 or 28.

  - id: beam.flange-width
    title: Stated effective width of the flange
    clause: "23.1.2"
    groups: [strength]
    when: given(flange.effective_width)
    require: flange.effective_width <= bf_permitted
    remedy: Design with the permitted width of flange.

  - id: section.compression-depth
    title: Stated depth of the compression bars against the geometry
    clause: "23.0"
    groups: [detailing]
    when: [given(compression_depth), place.principal, given(dc_geometric), section.compression.area > 0]
    require: compression_depth >= dc_geometric
    remedy: Design with the depth that the cover, links and bars leave.
