code: IS 456:2000
members: [footing, wall_footing]

values:
  plain_bars: "false"
  plain_concrete: "false"
  largest_bar: missing("bars")
  least_thickness: depth
  nominal_cover: cover
  member_cover: 0 mm
  fire_cover: missing("fire cover")
  fire_size: missing("fire size")
