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
      office_with_storage: [2.5, 4.0]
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
      residential_stair: [3.0, 3.0]
      public_stair: [4.0, 4.0]
      residential_store: [3.0, 3.0]
      bedroom: [2.0, ~]

values:
  named_use:
    title: Use, by its name in the table
    is:
      occupancy in ["house", "home", "flat", "flats", "apartment", "apartments", "residence"]: '"residential"'
      occupancy in ["living", "living_room", "drawing_room", "residential_kitchen"]: '"residential"'
      occupancy in ["bed_room", "bedrooms", "dormitory"]: '"bedroom"'
      occupancy in ["toilets", "bath", "bathroom", "bath_room", "washroom", "wc"]: '"toilet"'
      occupancy in ["class_room", "classrooms", "lecture_room"]: '"classroom"'
      occupancy in ["hospital_ward", "wards"]: '"ward"'
      occupancy in ["lab", "operating_room", "operation_theatre"]: '"laboratory"'
      occupancy in ["office_with_separate_storage", "staff_room"]: '"office_with_storage"'
      occupancy == "office_without_separate_storage": '"office_without_storage"'
      occupancy in ["office_corridor", "school_corridor", "hospital_corridor"]: '"public_corridor"'
      occupancy in ["shop", "shops", "retail_shop", "showroom"]: '"retail"'
      occupancy in ["gym", "gymnasium", "museum", "art_gallery"]: '"restaurant"'
      occupancy == "canteen": '"cafeteria"'
      occupancy == "godown": '"warehouse"'
      occupancy in ["terrace", "accessible_roof"]: '"roof_with_access"'
      occupancy in ["inaccessible_roof", "non_accessible_roof"]: '"roof_without_access"'
      else: occupancy
  # Some words cover several uses. Each has a lightest and a heaviest usual meaning.
  lightest_use:
    title: Lightest use that the word may mean
    is:
      occupancy in ["balcony", "balconies"]: '"residential_balcony"'
      occupancy in ["stair", "stairs", "staircase", "landing"]: '"residential_stair"'
      occupancy in ["corridor", "corridors", "passage", "lobby"]: '"residential_corridor"'
      occupancy in ["office", "offices", "school", "college", "educational", "commercial"]: '"office_with_storage"'
      occupancy in ["kitchen", "dining", "dining_room", "hall"]: '"residential"'
      occupancy in ["store", "store_room", "storeroom"]: '"residential_store"'
      occupancy in ["roof", "flat_roof"]: '"roof_without_access"'
      occupancy in ["hotel", "hostel"]: '"hotel_room"'
      occupancy == "hospital": '"ward"'
      occupancy in ["parking", "car_park", "car_parking"]: '"garage"'
      occupancy == "library": '"reading_room_with_storage"'
      occupancy in ["auditorium", "cinema", "theatre"]: '"assembly_fixed_seats"'
      occupancy in ["factory", "industrial"]: '"workshop"'
      else: named_use
  heaviest_use:
    title: Heaviest use that the word may mean
    is:
      occupancy in ["balcony", "balconies"]: '"public_balcony"'
      occupancy in ["stair", "stairs", "staircase", "landing"]: '"public_stair"'
      occupancy in ["corridor", "corridors", "passage", "lobby"]: '"public_corridor"'
      occupancy in ["school", "college", "educational", "hospital"]: '"public_corridor"'
      occupancy in ["office", "offices", "commercial"]: '"office_without_storage"'
      occupancy == "kitchen": '"hotel_kitchen"'
      occupancy in ["dining", "dining_room", "hotel", "hostel"]: '"hotel_dining"'
      occupancy in ["store", "store_room", "storeroom"]: '"record_store"'
      occupancy in ["roof", "flat_roof"]: '"roof_with_access"'
      occupancy in ["parking", "car_park", "car_parking"]: '"heavy_garage"'
      occupancy == "library": '"library_stack"'
      occupancy in ["auditorium", "cinema", "theatre", "hall"]: '"assembly"'
      occupancy in ["factory", "industrial"]: '"heavy_industry"'
      else: named_use
  load_column: {title: Column of the table, is: '"stair" if type == "stair" else "floor"'}
  lightest_load: {title: Load for the lightest use, unit: kPa, is: "imposed_load(lightest_use, load_column)"}
  heaviest_load: {title: Load for the heaviest use, unit: kPa, is: "imposed_load(heaviest_use, load_column)"}

rules:
  - &imposed
    id: load.imposed
    title: Imposed load for the occupancy
    clause: "3.1, 4.1"
    groups: [loads]
    members: [one_way_slab, two_way_slab, stair]
    when: given(occupancy)
    let: &steps
      carried_width: {title: Width of floor carried, is: b}
      total_with_access: 3.75 kN
      total_without_access: 1.9 kN
      floor_use:
        title: Use that decides
        is: lightest_use if first(w_live < lightest_load * carried_width, false) else heaviest_use
      heaviest_tried: lightest_load < heaviest_load and w_live >= lightest_load * carried_width
      least_imposed:
        title: Least imposed load
        clause: "3.1, 4.1"
        unit: kPa
        is:
          given(heaviest_load): imposed_load(floor_use, load_column)
          given(imposed_load(heaviest_use, "floor")): >-
            missing("an occupancy that says what the stair serves, such as residential_stair or public_stair")
          else: >-
            missing("a known occupancy, such as residential, office, school, hospital, hotel, shop, factory or roof")
        notes:
          - &unsure
            when: heaviest_tried and lightest_use == "residential_balcony"
            needs: occupancy as residential_balcony or public_balcony
            text: >-
              The occupancy {occupancy} may mean anything from {lightest_use} ({lightest_load}) to {heaviest_use}
              ({heaviest_load}), so the heaviest is tried; set occupancy to the exact use.
          - <<: *unsure
            when: heaviest_tried and lightest_use == "residential_stair"
            needs: occupancy as residential_stair or public_stair
          - <<: *unsure
            when: heaviest_tried and lightest_use == "residential_corridor"
            needs: occupancy as residential_corridor, hotel_corridor or public_corridor
          - <<: *unsure
            when: heaviest_tried and heaviest_use == "office_without_storage"
            needs: occupancy as office_with_storage (in a separate room), office_without_storage or retail
          - <<: *unsure
            when: heaviest_tried and occupancy in ["school", "college", "educational"]
            needs: occupancy as classroom, laboratory, staff_room, reading_room or public_corridor
          - <<: *unsure
            when: heaviest_tried and lightest_use == "residential"
            needs: occupancy as residential, hotel_kitchen, hotel_dining, cafeteria or assembly
          - <<: *unsure
            when: heaviest_tried and lightest_use == "residential_store"
            needs: occupancy as residential_store, hotel_store, record_store or warehouse
          - <<: *unsure
            when: heaviest_tried and lightest_use == "roof_without_access"
            needs: occupancy as roof_with_access or roof_without_access
          - <<: *unsure
            when: heaviest_tried and lightest_use == "hotel_room"
            needs: occupancy as hotel_room, hotel_corridor, hotel_kitchen or hotel_dining
          - <<: *unsure
            when: heaviest_tried and lightest_use == "ward"
            needs: occupancy as ward, laboratory or public_corridor
          - <<: *unsure
            when: heaviest_tried and lightest_use == "garage"
            needs: occupancy as garage (vehicles up to 2.5 t) or heavy_garage
          - <<: *unsure
            when: heaviest_tried and lightest_use == "reading_room_with_storage"
            needs: occupancy as reading_room, reading_room_with_storage or library_stack
          - <<: *unsure
            when: heaviest_tried and lightest_use == "assembly_fixed_seats"
            needs: occupancy as assembly_fixed_seats, assembly or stage
          - <<: *unsure
            when: heaviest_tried and lightest_use == "workshop"
            needs: occupancy as workshop, light_industry, medium_industry or heavy_industry
          - when: lightest_load < heaviest_load and w_live < lightest_load * carried_width
            text: The load is too low even for {lightest_use}, the lightest use that {occupancy} may mean.
          - when: floor_use in ["public_corridor", "public_stair", "public_balcony", "hotel_corridor"]
            text: A floor that it serves may call for more; that is not examined.
          - when: not given(imposed_load(heaviest_use, "floor"))
            text: >-
              Other words are balcony, corridor, stair, kitchen, toilet, store, parking, library, restaurant, assembly,
              banking_hall, plant_room, warehouse and cold_store.
          - when: floor_use == "retail"
            text: This is the load for a retail shop; otherwise use wholesale.
          - when: >-
              floor_use in ["plant_room", "garage", "heavy_garage", "wholesale", "light_industry", "medium_industry",
              "heavy_industry", "warehouse", "cold_store", "library_stack"]
            text: This is a lower bound; the real load of the plant, vehicles or stacks is not examined.
      roof_total:
        title: Least whole load on the span of a roof beam, or of a metre of roof slab
        clause: "4.1"
        unit: kN
        is:
          floor_use == "roof_with_access": total_with_access
          floor_use == "roof_without_access": total_without_access
          else: "0"
      least_live:
        title: Least imposed load along the member
        unit: kN/m
        is: max(least_imposed * carried_width, roof_total / L) if roof_total > 0 else least_imposed * carried_width
        notes:
          when: roof_total / L > least_imposed * carried_width
          text: The span is short, so the least whole load of {roof_total} on a roof's span governs.
    require: loads.live >= least_live / b
    unit: kPa
    remedy: Design for the larger imposed load.

  - <<: *imposed
    members: [beam]
    when: [given(occupancy), given(loaded_width)]
    let:
      <<: *steps
      carried_width: {title: Width of floor carried, is: loaded_width}
      total_with_access: 9 kN
      total_without_access: 4.5 kN
    require: loads.live >= least_live
    unit: kN/m

topics:
  - {name: imposed load against IS 875, when: not given(occupancy), members: [one_way_slab, two_way_slab, stair]}
  - {name: imposed load against IS 875, when: not (given(occupancy) and given(loaded_width)), members: [beam]}
  - {name: concentrated imposed loads, when: given(occupancy)}
