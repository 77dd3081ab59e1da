# The load combinations that an analysis program echoes are compared with these. Earthquake takes wind's place.
code: IS 456:2000

tables:
  table_18:
    title: Partial safety factors for loads, limit state of collapse
    clause: Table 18
    axes:
      - {name: combination, between: words}
      - {name: load, between: words}
    columns: [dead, imposed, lateral]
    rows:
      gravity: [1.5, 1.5, ~]
      lateral: [1.5, ~, 1.5]
      overturning: [0.9, ~, 1.5]   # where dead load resists overturning or a reversal of stress
      all: [1.2, 1.2, 1.2]
