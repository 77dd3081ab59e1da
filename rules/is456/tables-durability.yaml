# Durability and fire. A rating between two rows takes the higher row.
code: IS 456:2000

tables:
  table_5_grade:
    title: Least grade of concrete
    clause: Table 5
    unit: MPa
    axes:
      - {name: exposure, between: words}
      - {name: concrete, between: words}
    columns: [plain, reinforced]
    rows:
      mild: [0, 20]
      moderate: [15, 25]
      severe: [20, 30]
      very_severe: [20, 35]
      extreme: [25, 40]

  table_5_cement:
    title: Least cement content
    clause: Table 5
    unit: kg/m^3
    axes:
      - {name: exposure, between: words}
      - {name: concrete, between: words}
    columns: [plain, reinforced]
    rows:
      mild: [220, 300]
      moderate: [240, 300]
      severe: [250, 320]
      very_severe: [260, 340]
      extreme: [280, 360]

  table_5_water:
    title: Greatest free water/cement ratio
    clause: Table 5
    axes:
      - {name: exposure, between: words}
      - {name: concrete, between: words}
    columns: [plain, reinforced]
    rows:
      mild: [0.60, 0.55]
      moderate: [0.60, 0.50]
      severe: [0.50, 0.45]
      very_severe: [0.45, 0.45]
      extreme: [0.40, 0.40]

  table_6:
    title: Change to the least cement content for the size of aggregate
    clause: Table 6
    unit: kg/m^3
    axes: {name: aggregate, unit: mm, between: lower, above: hold}
    rows: {10: 40, 20: 0, 40: -30}

  table_16:
    title: Nominal cover for durability
    clause: Table 16
    unit: mm
    axes: {name: exposure, between: words}
    rows: {mild: 20, moderate: 30, severe: 45, very_severe: 50, extreme: 75}

  table_16a:
    title: Nominal cover for fire resistance
    clause: Table 16A
    unit: mm
    axes:
      - {name: rating, unit: h, between: upper, below: hold}
      - {name: member, between: words}
    columns: [beam_simple, beam_continuous, slab_simple, slab_continuous, column]
    rows:
      0.5: [20, 20, 20, 20, 40]
      1: [20, 20, 20, 20, 40]
      1.5: [20, 20, 25, 20, 40]
      2: [40, 30, 35, 25, 40]
      3: [60, 40, 45, 35, 40]
      4: [70, 50, 55, 45, 40]

  fig_1:
    title: Least size for fire resistance
    clause: Fig 1
    unit: mm
    axes:
      - {name: rating, unit: h, between: upper, below: hold}
      - {name: member, between: words}
    columns: [beam, floor, column_full, column_half, column_one_face]
    rows:
      0.5: [200, 75, 150, 125, 100]
      1: [200, 95, 200, 160, 120]
      1.5: [200, 110, 250, 200, 140]
      2: [200, 125, 300, 200, 160]
      3: [240, 150, 400, 300, 200]
      4: [280, 170, 450, 350, 240]
