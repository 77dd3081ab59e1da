# Least imposed loads. Concentrated loads, which are alternatives to these, are not examined.
code: IS 875 (Part 2):1987
members: [beam, one_way_slab, two_way_slab, stair]

tables:
  imposed_load:
    title: Least uniform imposed load on a floor, and on the stairs that serve it
    clause: IS 875-2 Tables 1 and 2
    unit: kPa
    axes:
      - {name: occupancy, between: words}
      - {name: member, between: words}
    columns: [floor, stair]
    rows:
      residential: [2.0, 3.0]
      dwelling: [2.0, 3.0]
      residential_corridor: [3.0, 3.0]
      residential_balcony: [3.0, 3.0]
      low_income_housing: [1.5, 1.5]
      toilet: [2.0, ~]
      hotel_room: [2.0, 3.0]
      hotel_kitchen: [3.0, 3.0]
      hotel_dining: [4.0, 4.0]
      hotel_store: [5.0, 5.0]
      hotel_corridor: [3.0, 3.0]
      plant_room: [5.0, 5.0]
      garage: [2.5, 3.0]
      heavy_garage: [5.0, 5.0]
      classroom: [3.0, 4.0]
      reading_room: [4.0, 4.0]
      reading_room_with_storage: [3.0, 4.0]
      library_stack: [6.0, 6.0]
      ward: [2.0, 4.0]
      laboratory: [3.0, 4.0]
      assembly_fixed_seats: [4.0, 4.0]
      assembly: [5.0, 4.0]
      restaurant: [4.0, 4.0]
      stage: [5.0, 5.0]
      office: [2.5, 4.0]
      office_without_storage: [4.0, 4.0]
      banking_hall: [3.0, 4.0]
      record_store: [5.0, 5.0]
      retail: [4.0, 4.0]
      wholesale: [6.0, 4.0]
      workshop: [2.5, 4.0]
      light_industry: [5.0, 4.0]
      medium_industry: [7.0, 4.0]
      heavy_industry: [10.0, 4.0]
      warehouse: [7.5, 7.5]
      cold_store: [15.0, 15.0]
      cafeteria: [3.0, 4.0]
      public_corridor: [4.0, 4.0]
      vehicle_passage: [5.0, 5.0]
      public_balcony: [4.0, 4.0]
      roof_with_access: [1.5, ~]
      roof_without_access: [0.75, ~]

values:
  least_imposed:
    title: Least imposed load
    clause: "3.1, 4.1"
    is: imposed_load(occupancy, "stair" if type == "stair" else "floor")
    notes:
      when: occupancy == "office"
      text: This is the load for offices with separate storage; otherwise use office_without_storage.

rules:
  - &imposed
    id: load.imposed
    title: Imposed load for the occupancy
    clause: "3.1, 4.1"
    groups: [loads]
    members: [one_way_slab, two_way_slab, stair]
    when: given(occupancy)
    require: loads.live >= least_imposed
    unit: kPa
    remedy: Design for the larger imposed load.

  - <<: *imposed
    members: [beam]
    when: [given(occupancy), given(loaded_width)]
    require: loads.live >= least_imposed * loaded_width
    unit: kN/m

topics:
  - {name: imposed load against IS 875, when: not given(occupancy), members: [one_way_slab, two_way_slab, stair]}
  - {name: imposed load against IS 875, when: not (given(occupancy) and given(loaded_width)), members: [beam]}
  - {name: concentrated imposed loads, when: given(occupancy)}
