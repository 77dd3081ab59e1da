# Grade, mix, cover and fire. Each kind of member defines what these rules read of it:
# plain_bars, plain_concrete, largest_bar, least_thickness, nominal_cover, member_cover, fire_cover and fire_size.
code: IS 456:2000

values:
  concrete_kind: {title: Kind of concrete, clause: Table 5, is: '"plain" if plain_concrete else "reinforced"'}
  cover_reduction:
    title: Reduction of cover for thin bars or strong concrete
    clause: Table 16
    is:
      exposure == "mild": 5 mm if largest_bar <= 12 mm else 0
      exposure in ["severe", "very_severe"]: 5 mm if fck >= 35 MPa else 0
      else: "0"
  exposure_cover:
    title: Cover for the exposure
    clause: "26.4.2"
    is: table_16(exposure) - granted_reduction
  granted_reduction:
    title: Reduction granted
    clause: Table 16
    is: first(cover_reduction, 0)
    notes:
      - when: granted_reduction > 0
        text: The {granted_reduction} reduction in the notes to Table 16 is granted.
      # Cover that is short even with the reduction fails, whatever the bars and the concrete.
      - when: >-
          given(exposure) and not given(cover_reduction)
          and first(nominal_cover >= max(table_16(exposure) - 5 mm, member_cover), true)
        text: The reduction in the notes to Table 16 is not taken.
        needs: bar sizes and concrete

rules:
  - id: concrete.grade
    title: Grade of concrete for the exposure
    clause: Table 5, 6.1.2, 8.2.4.1
    groups: [durability, detailing]
    require: fck >= table_5_grade(exposure, concrete_kind)
    remedy: Use a higher grade of concrete.

  - id: concrete.cement
    title: Least cement content
    clause: Table 5, Table 6, 8.2.4.1
    groups: [durability, detailing]
    when: given(mix)
    require: mix.cement + first(mix.mineral_admixture, 0) >= table_5_cement(exposure, concrete_kind) + table_6(agg)
    unit: kg/m^3
    notes:
      when: mix.mineral_admixture > 0
      text: All the mineral admixture is counted; that it is within the limits of IS 1489 or IS 455 is not examined.
    remedy: Raise the cement content; fly ash and slag count towards it.

  - id: concrete.max-cement
    title: Greatest cement content, without fly ash and slag
    clause: "8.2.4.2"
    force: advisory
    groups: [durability, detailing]
    when: given(mix.cement)
    require: mix.cement <= 450 kg/m^3
    remedy: Lower the cement content, or show that shrinkage and thermal cracking were considered.

  - id: concrete.water-cement
    title: Free water/cement ratio
    clause: Table 5, 8.2.4.1
    groups: [durability, detailing]
    when: given(mix)
    require: mix.water_cement <= table_5_water(exposure, concrete_kind)
    remedy: Lower the water/cement ratio.

  - id: concrete.aggregate
    title: Size of aggregate against the member's thickness
    clause: "5.3.3"
    groups: [detailing]
    when: given(aggregate)
    require: aggregate <= least_thickness / 4
    remedy: Use smaller aggregate, or thicken the member.

  - id: cover.durability
    title: Nominal cover for durability
    clause: 26.4.2, Table 16
    groups: [durability, detailing]
    when: not plain_concrete
    require: nominal_cover >= max(exposure_cover, member_cover)
    remedy: Increase the cover, and check the effective depth again.

  - id: cover.fire
    title: Nominal cover for fire resistance
    clause: 26.4.3, Table 16A
    groups: [fire, detailing]
    members: [beam, one_way_slab, two_way_slab, stair, column]
    when: given(fire_rating)
    require: nominal_cover >= fire_cover
    remedy: Increase the cover, or protect the member by other means.

  - id: section.fire-size
    title: Least size for fire resistance
    clause: 21.2, Fig 1
    groups: [fire, detailing]
    members: [beam, one_way_slab, two_way_slab, stair, column]
    when: given(fire_rating)
    require: least_thickness >= fire_size
    remedy: Enlarge the member, or protect it by other means.

topics:
  - {name: fire resistance, when: not given(fire_rating), members: [beam, one_way_slab, two_way_slab, stair, column]}
  - {name: concrete mix, when: not given(mix)}
