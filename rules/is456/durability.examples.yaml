# Examples for grade, mix, cover and fire.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, exposure: moderate, support: simple}
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, bottom: 10@150,
    support: simple, span: 3 m, exposure: mild}
  column: {type: column, concrete: M25, steel: Fe500, width: 300 mm, depth: 450 mm, cover: 40 mm, bars: 4-20,
    ties: 8@200, exposure: mild}
  footing: {type: footing, concrete: M25, steel: Fe500, length: 2 m, width: 2 m, depth: 450 mm, cover: 50 mm,
    bars_long: 12@150, bars_short: 12@150, exposure: mild}
  plain: {type: footing, plain: true, concrete: M15, exposure: moderate}

examples:
  concrete.grade:
    - {title: M30 in moderate exposure, like: beam, member: {concrete: M30},
       expect: pass, actual: 30.00 MPa, limit: 25.00 MPa}
    - {title: On the limit, like: beam, expect: pass, limit: 25.00 MPa, boundary: true}
    - {title: M15 is never enough for reinforced concrete, like: beam, member: {concrete: M15, exposure: mild},
       expect: fail, actual: 15.00 MPa, limit: 20.00 MPa}
    - {title: Extreme exposure, like: beam, member: {concrete: M35, exposure: extreme}, expect: fail, limit: 40.00 MPa}
    - {title: Plain concrete needs less, like: plain, expect: pass, limit: 15.00 MPa}
    - {title: No exposure, like: beam, member: {exposure: null}, expect: unchecked, says: exposure}

  concrete.cement:
    - {title: Enough, like: beam, member: {mix: {cement: 340 kg/m^3}},
       expect: pass, actual: 340.0 kg/m^3, limit: 300.0 kg/m^3}
    - {title: On the limit, like: beam, member: {mix: {cement: 300 kg/m^3}},
       expect: pass, limit: 300.0 kg/m^3, boundary: true}
    - {title: Severe exposure, like: beam, member: {exposure: severe, mix: {cement: 310 kg/m^3}},
       expect: fail, limit: 320.0 kg/m^3}
    - {title: Fly ash counts, like: beam, member: {mix: {cement: 250 kg/m^3, mineral_admixture: 70 kg/m^3}},
       expect: pass, actual: 320.0 kg/m^3, limit: 300.0 kg/m^3, says: IS 1489}
    - {title: Small aggregate needs more, like: beam, member: {aggregate: 10 mm, mix: {cement: 330 kg/m^3}},
       expect: fail, limit: 340.0 kg/m^3}
    - {title: Large aggregate needs less, like: beam, member: {aggregate: 40 mm, mix: {cement: 280 kg/m^3}},
       expect: pass, limit: 270.0 kg/m^3}
    - {title: Plain concrete, like: plain, member: {mix: {cement: 250 kg/m^3}}, expect: pass, limit: 240.0 kg/m^3}
    - {title: A mix without its cement, like: beam, member: {mix: {water_cement: 0.5}}, expect: unchecked}
    - {title: No mix, like: beam, expect: none}

  concrete.max-cement:
    - {title: Fly ash does not count, like: beam, member: {mix: {cement: 400 kg/m^3, mineral_admixture: 90 kg/m^3}},
       expect: pass, actual: 400.0 kg/m^3, limit: 450.0 kg/m^3}
    - {title: On the limit, like: beam, member: {mix: {cement: 450 kg/m^3}},
       expect: pass, limit: 450.0 kg/m^3, boundary: true}
    - {title: Too rich, like: beam, member: {mix: {cement: 460 kg/m^3}}, expect: warn, limit: 450.0 kg/m^3}
    - {title: No mix, like: beam, expect: none}

  concrete.water-cement:
    - {title: Dry enough, like: beam, member: {mix: {water_cement: 0.45}}, expect: pass}
    - {title: On the limit, like: beam, member: {mix: {water_cement: 0.5}}, expect: pass, boundary: true}
    - {title: Too wet, like: beam, member: {mix: {water_cement: 0.51}}, expect: fail}
    - {title: Plain concrete, like: plain, member: {mix: {water_cement: 0.6}}, expect: pass, boundary: true}
    - {title: A mix without its ratio, like: beam, member: {mix: {cement: 320 kg/m^3}}, expect: unchecked}
    - {title: No mix, like: beam, expect: none}

  concrete.aggregate:
    - {title: A usual slab, like: slab, member: {aggregate: 20 mm}, expect: pass, actual: 20.00 mm, limit: 37.50 mm}
    - {title: On the limit, like: slab, member: {aggregate: 40 mm, depth: 160 mm},
       expect: pass, limit: 40.00 mm, boundary: true}
    - {title: Too coarse, like: slab, member: {aggregate: 40 mm}, expect: fail, limit: 37.50 mm}
    - {title: Not declared, like: slab, expect: none}

  cover.durability:
    - {title: Ample, like: beam, member: {cover: 40 mm}, expect: pass, actual: 40.00 mm, limit: 30.00 mm}
    - {title: On the limit, like: beam, expect: pass, limit: 30.00 mm, boundary: true}
    - {title: Short, like: beam, member: {cover: 25 mm}, expect: fail, actual: 25.00 mm, limit: 30.00 mm}
    - {title: Mild exposure with 12 mm bars, like: slab, member: {cover: 15 mm, bottom: 12@150},
       expect: pass, limit: 15.00 mm, says: reduction}
    - {title: No reduction for 13 mm bars, like: slab, member: {cover: 15 mm, bottom: 13@150},
       expect: fail, limit: 20.00 mm}
    - {title: No reduction in moderate exposure, like: beam, member: {bottom: 3-12, concrete: M40},
       expect: pass, limit: 30.00 mm}
    - {title: Severe exposure in M35, like: beam, member: {exposure: severe, concrete: M35, cover: 40 mm},
       expect: pass, limit: 40.00 mm}
    - {title: Severe exposure in M30, like: beam, member: {exposure: severe, concrete: M30, cover: 40 mm},
       expect: fail, limit: 45.00 mm}
    - {title: Very severe exposure in M35, like: beam,
       member: {exposure: very_severe, concrete: M35, cover: 45 mm}, expect: pass, limit: 45.00 mm}
    - {title: No reduction in extreme exposure, like: beam,
       member: {exposure: extreme, concrete: M40, cover: 70 mm}, expect: fail, limit: 75.00 mm}
    - {title: The reduction needs the bar sizes, like: slab, member: {cover: 15 mm, bottom: 500 mm^2/m},
       expect: unchecked}
    - {title: Too little whatever the bars, like: slab, member: {cover: 14 mm, bottom: 500 mm^2/m}, expect: fail}
    - {title: Enough whatever the bars, like: slab, member: {bottom: 500 mm^2/m}, expect: pass, limit: 20.00 mm}
    - {title: A column's 40 mm is to the main bars, like: column, member: {cover: 30 mm}, expect: fail, limit: 32.00 mm}
    - {title: A footing needs 50 mm, like: footing, member: {cover: 45 mm}, expect: fail, limit: 50.00 mm}
    - {title: No exposure, like: beam, member: {exposure: null}, expect: unchecked}
    - {title: Plain concrete has no steel to cover, like: plain, expect: none}

  cover.fire:
    - {title: One hour, like: beam, member: {fire_rating: 1 h}, expect: pass, actual: 30.00 mm, limit: 20.00 mm}
    - {title: A continuous beam for two hours, like: beam, member: {fire_rating: 2 h, support: continuous},
       expect: pass, limit: 30.00 mm, boundary: true}
    - {title: A simple beam for two hours, like: beam, member: {fire_rating: 2 h}, expect: fail, limit: 40.00 mm}
    - {title: A rating between rows takes the higher, like: slab, member: {fire_rating: 2.5 h},
       expect: fail, limit: 45.00 mm}
    - {title: A column, like: column, member: {fire_rating: 2 h}, expect: pass, limit: 40.00 mm}
    - {title: The support decides, like: beam, member: {fire_rating: 2 h, support: null}, expect: unchecked}
    - {title: Beyond the table, like: beam, member: {fire_rating: 5 h}, expect: unchecked}
    - {title: No rating, like: beam, expect: none}

  section.fire-size:
    - {title: A beam for three hours, like: beam, member: {fire_rating: 3 h},
       expect: pass, actual: 300.0 mm, limit: 240.0 mm}
    - {title: A slab on the limit, like: slab, member: {fire_rating: 3 h},
       expect: pass, limit: 150.0 mm, boundary: true}
    - {title: A column for three hours, like: column, member: {fire_rating: 3 h},
       expect: fail, actual: 300.0 mm, limit: 400.0 mm}
    - {title: No width, like: beam, member: {fire_rating: 1 h, width: null}, expect: unchecked}
    - {title: No rating, like: beam, expect: none}
