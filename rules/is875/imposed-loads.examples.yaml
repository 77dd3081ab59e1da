# Examples for imposed loads.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  slab: {type: one_way_slab, concrete: M25, steel: Fe500, depth: 150 mm, cover: 20 mm, bottom: 10@150,
    support: simple, span: 3 m}
  stair: {type: stair, concrete: M25, steel: Fe500, depth: 180 mm, cover: 20 mm, span: 4 m, bottom: 12@125}
  beam: {type: beam, concrete: M25, steel: Fe500, width: 300 mm, depth: 500 mm, cover: 30 mm, bottom: 3-20,
    stirrups: 2L-8@150, support: simple, span: 5 m, loaded_width: 3 m}

examples:
  load.imposed:
    - {title: A flat, like: slab, member: {occupancy: residential, loads: {live: 2.5 kPa}},
       expect: pass, actual: 2.500 kPa, limit: 2.000 kPa}
    - {title: On the limit, like: slab, member: {occupancy: bedroom, loads: {live: 2 kPa}},
       expect: pass, limit: 2.000 kPa, boundary: true}
    - {title: Too light, like: slab, member: {occupancy: Class Room, loads: {live: 2.5 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: Named apartment, like: slab, member: {occupancy: apartment, loads: {live: 8 kPa}},
       expect: pass, limit: 2.000 kPa}
    - {title: Named living room, like: slab, member: {occupancy: living room, loads: {live: 8 kPa}},
       expect: pass, limit: 2.000 kPa}
    - {title: Named dormitory, like: slab, member: {occupancy: dormitory, loads: {live: 8 kPa}},
       expect: pass, limit: 2.000 kPa}
    - {title: Named bathroom, like: slab, member: {occupancy: bathroom, loads: {live: 8 kPa}},
       expect: pass, limit: 2.000 kPa}
    - {title: Named hospital ward, like: slab, member: {occupancy: hospital ward, loads: {live: 8 kPa}},
       expect: pass, limit: 2.000 kPa}
    - {title: Named lab, like: slab, member: {occupancy: lab, loads: {live: 8 kPa}}, expect: pass, limit: 3.000 kPa}
    - {title: Named staff room, like: slab, member: {occupancy: staff room, loads: {live: 8 kPa}},
       expect: pass, limit: 2.500 kPa}
    - {title: Named office without separate storage, like: slab,
       member: {occupancy: office without separate storage, loads: {live: 8 kPa}}, expect: pass, limit: 4.000 kPa}
    - {title: Named school corridor, like: slab, member: {occupancy: school corridor, loads: {live: 8 kPa}},
       expect: pass, limit: 4.000 kPa}
    - {title: Named shop, like: slab, member: {occupancy: shop, loads: {live: 8 kPa}}, expect: pass, limit: 4.000 kPa}
    - {title: Named gym, like: slab, member: {occupancy: gym, loads: {live: 8 kPa}}, expect: pass, limit: 4.000 kPa}
    - {title: Named canteen, like: slab, member: {occupancy: canteen, loads: {live: 8 kPa}},
       expect: pass, limit: 3.000 kPa}
    - {title: Named godown, like: slab, member: {occupancy: godown, loads: {live: 8 kPa}},
       expect: pass, limit: 7.500 kPa}
    - {title: Named terrace, like: slab, member: {occupancy: terrace, loads: {live: 8 kPa}},
       expect: pass, limit: 1.500 kPa}
    - {title: Named inaccessible roof, like: slab, member: {occupancy: inaccessible roof, loads: {live: 8 kPa}},
       expect: pass, limit: 0.7500 kPa}
    - {title: Too light for any balcony, like: slab, member: {occupancy: balcony, loads: {live: 2.75 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: It depends on the balcony, like: slab, member: {occupancy: balcony, loads: {live: 3 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any stair, like: slab, member: {occupancy: stair, loads: {live: 2.75 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: It depends on the stair, like: slab, member: {occupancy: stair, loads: {live: 3 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any corridor, like: slab, member: {occupancy: corridor, loads: {live: 2.75 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: It depends on the corridor, like: slab, member: {occupancy: corridor, loads: {live: 3 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any office, like: slab, member: {occupancy: office, loads: {live: 2.25 kPa}},
       expect: fail, limit: 2.500 kPa}
    - {title: It depends on the office, like: slab, member: {occupancy: office, loads: {live: 2.5 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any school, like: slab, member: {occupancy: school, loads: {live: 2.25 kPa}},
       expect: fail, limit: 2.500 kPa}
    - {title: It depends on the school, like: slab, member: {occupancy: school, loads: {live: 2.5 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any kitchen, like: slab, member: {occupancy: kitchen, loads: {live: 1.75 kPa}},
       expect: fail, limit: 2.000 kPa}
    - {title: It depends on the kitchen, like: slab, member: {occupancy: kitchen, loads: {live: 2 kPa}},
       expect: unchecked, limit: 3.000 kPa, says: exact use}
    - {title: Too light for any dining, like: slab, member: {occupancy: dining, loads: {live: 1.75 kPa}},
       expect: fail, limit: 2.000 kPa}
    - {title: It depends on the dining, like: slab, member: {occupancy: dining, loads: {live: 2 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any store, like: slab, member: {occupancy: store, loads: {live: 2.75 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: It depends on the store, like: slab, member: {occupancy: store, loads: {live: 3 kPa}},
       expect: unchecked, limit: 5.000 kPa, says: exact use}
    - {title: Too light for any roof, like: slab, member: {occupancy: roof, loads: {live: 0.5 kPa}},
       expect: fail, limit: 0.7500 kPa}
    - {title: It depends on the roof, like: slab, member: {occupancy: roof, loads: {live: 0.75 kPa}},
       expect: unchecked, limit: 1.500 kPa, says: exact use}
    - {title: Too light for any hotel, like: slab, member: {occupancy: hotel, loads: {live: 1.75 kPa}},
       expect: fail, limit: 2.000 kPa}
    - {title: It depends on the hotel, like: slab, member: {occupancy: hotel, loads: {live: 2 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any hospital, like: slab, member: {occupancy: hospital, loads: {live: 1.75 kPa}},
       expect: fail, limit: 2.000 kPa}
    - {title: It depends on the hospital, like: slab, member: {occupancy: hospital, loads: {live: 2 kPa}},
       expect: unchecked, limit: 4.000 kPa, says: exact use}
    - {title: Too light for any parking, like: slab, member: {occupancy: parking, loads: {live: 2.25 kPa}},
       expect: fail, limit: 2.500 kPa}
    - {title: It depends on the parking, like: slab, member: {occupancy: parking, loads: {live: 2.5 kPa}},
       expect: unchecked, limit: 5.000 kPa, says: exact use}
    - {title: Too light for any library, like: slab, member: {occupancy: library, loads: {live: 2.75 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: It depends on the library, like: slab, member: {occupancy: library, loads: {live: 3 kPa}},
       expect: unchecked, limit: 6.000 kPa, says: exact use}
    - {title: Too light for any auditorium, like: slab,
       member: {occupancy: auditorium, loads: {live: 3.75 kPa}}, expect: fail, limit: 4.000 kPa}
    - {title: It depends on the auditorium, like: slab, member: {occupancy: auditorium, loads: {live: 4 kPa}},
       expect: unchecked, limit: 5.000 kPa, says: exact use}
    - {title: Too light for any factory, like: slab, member: {occupancy: factory, loads: {live: 2.25 kPa}},
       expect: fail, limit: 2.500 kPa}
    - {title: It depends on the factory, like: slab, member: {occupancy: factory, loads: {live: 2.5 kPa}},
       expect: unchecked, limit: 10.00 kPa, says: exact use}
    - {title: Enough for any balcony, like: slab, member: {occupancy: balcony, loads: {live: 4 kPa}},
       expect: pass, limit: 4.000 kPa}
    - {title: An unknown word, like: slab, member: {occupancy: zoo, loads: {live: 5 kPa}},
       expect: unchecked, says: warehouse}
    - {title: A stair in a house, like: stair, member: {occupancy: residential, loads: {live: 2.5 kPa}},
       expect: fail, limit: 3.000 kPa}
    - {title: A stair in any office, like: stair, member: {occupancy: office, loads: {live: 3 kPa}},
       expect: fail, limit: 4.000 kPa}
    - {title: A room says nothing of its stair, like: stair, member: {occupancy: bedroom, loads: {live: 3 kPa}},
       expect: unchecked, says: public_stair}
    - {title: A short roof slab with access, like: slab,
       member: {occupancy: roof_with_access, loads: {live: 1.5 kPa}, span: 2 m}, expect: fail, limit: 1.875 kPa}
    - {title: And without, like: slab, member: {occupancy: roof_without_access, loads: {live: 0.75 kPa}, span: 2 m},
       expect: fail, limit: 0.9500 kPa}
    - {title: A roof needs its span, like: slab,
       member: {occupancy: terrace, loads: {live: 1.5 kPa}, span: null}, expect: unchecked}
    - {title: A beam, like: beam, member: {occupancy: residential, loads: {live: 6 kN/m}},
       expect: pass, limit: 6.000 kN/m, boundary: true}
    - {title: A beam too light for any office, like: beam, member: {occupancy: office, loads: {live: 7 kN/m}},
       expect: fail, limit: 7.500 kN/m}
    - {title: It depends on the office, like: beam, member: {occupancy: office, loads: {live: 9 kN/m}},
       expect: unchecked, limit: 12.00 kN/m}
    - {title: The whole load on a roof beam, like: beam, member: {occupancy: roof_with_access,
       loads: {live: 1.5 kN/m}, loaded_width: 1 m}, expect: fail, limit: 1.800 kN/m}
    - {title: A wide strip of roof, like: beam, member: {occupancy: roof_with_access, loads: {live: 5 kN/m}},
       expect: pass, limit: 4.500 kN/m}
    - {title: The whole load on a roof beam, like: beam, member: {occupancy: roof_without_access,
       loads: {live: 0.75 kN/m}, loaded_width: 1 m}, expect: fail, limit: 0.9000 kN/m}
    - {title: A wide strip of roof, like: beam, member: {occupancy: roof_without_access, loads: {live: 5 kN/m}},
       expect: pass, limit: 2.250 kN/m}
    - {title: No width of floor, like: beam,
       member: {occupancy: office, loads: {live: 7 kN/m}, loaded_width: null}, expect: none}
    - {title: No loads, like: slab, member: {occupancy: residential}, expect: unchecked}
    - {title: No occupancy, like: slab, expect: none}
