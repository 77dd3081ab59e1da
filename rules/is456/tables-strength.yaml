# Stresses in concrete and steel. A grade between two columns takes the lower one.
code: IS 456:2000

tables:
  table_19:
    title: Design shear strength of concrete
    clause: Table 19
    unit: MPa
    axes:
      - {name: pt, unit: "%", below: hold, above: hold}
      - {name: fck, unit: MPa, between: lower, above: hold}
    columns: [15, 20, 25, 30, 35, 40]
    rows:
      0.15: [0.28, 0.28, 0.29, 0.29, 0.29, 0.30]
      0.25: [0.35, 0.36, 0.36, 0.37, 0.37, 0.38]
      0.50: [0.46, 0.48, 0.49, 0.50, 0.50, 0.51]
      0.75: [0.54, 0.56, 0.57, 0.59, 0.59, 0.60]
      1.00: [0.60, 0.62, 0.64, 0.66, 0.67, 0.68]
      1.25: [0.64, 0.67, 0.70, 0.71, 0.73, 0.74]
      1.50: [0.68, 0.72, 0.74, 0.76, 0.78, 0.79]
      1.75: [0.71, 0.75, 0.78, 0.80, 0.82, 0.84]
      2.00: [0.71, 0.79, 0.82, 0.84, 0.86, 0.88]
      2.25: [0.71, 0.81, 0.85, 0.88, 0.90, 0.92]
      2.50: [0.71, 0.82, 0.88, 0.91, 0.93, 0.95]
      2.75: [0.71, 0.82, 0.90, 0.94, 0.96, 0.98]
      3.00: [0.71, 0.82, 0.92, 0.96, 0.99, 1.01]

  table_20:
    title: Greatest shear stress
    clause: Table 20
    unit: MPa
    axes: {name: fck, unit: MPa, between: lower, above: hold}
    rows: {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}

  table_23:
    title: Permissible shear stress in concrete
    clause: Table 23
    unit: MPa
    axes:
      - {name: pt, unit: "%", below: hold, above: hold}
      - {name: fck, unit: MPa, between: lower, above: hold}
    columns: [15, 20, 25, 30, 35, 40]
    rows:
      0.15: [0.18, 0.18, 0.19, 0.20, 0.20, 0.20]
      0.25: [0.22, 0.22, 0.23, 0.23, 0.23, 0.23]
      0.50: [0.29, 0.30, 0.31, 0.31, 0.31, 0.32]
      0.75: [0.34, 0.35, 0.36, 0.37, 0.37, 0.38]
      1.00: [0.37, 0.39, 0.40, 0.41, 0.42, 0.42]
      1.25: [0.40, 0.42, 0.44, 0.45, 0.45, 0.46]
      1.50: [0.42, 0.45, 0.46, 0.48, 0.49, 0.49]
      1.75: [0.44, 0.47, 0.49, 0.50, 0.52, 0.52]
      2.00: [0.44, 0.49, 0.51, 0.53, 0.54, 0.55]
      2.25: [0.44, 0.51, 0.53, 0.55, 0.56, 0.57]
      2.50: [0.44, 0.51, 0.55, 0.57, 0.58, 0.60]
      2.75: [0.44, 0.51, 0.56, 0.58, 0.60, 0.62]
      3.00: [0.44, 0.51, 0.57, 0.60, 0.62, 0.63]

  table_24:
    title: Greatest shear stress, working stress method
    clause: Table 24
    unit: MPa
    axes: {name: fck, unit: MPa, between: lower, above: hold}
    rows: {15: 1.6, 20: 1.8, 25: 1.9, 30: 2.2, 35: 2.3, 40: 2.5}

  slab_shear_factor:
    title: Increase of shear strength in a solid slab
    clause: "40.2.1.1"
    axes: {name: D, unit: mm, below: hold, above: hold}
    rows: {150: 1.30, 175: 1.25, 200: 1.20, 225: 1.15, 250: 1.10, 275: 1.05, 300: 1.00}

  bond_stress:
    title: Design bond stress of plain bars in tension
    clause: "26.2.1.1"
    unit: MPa
    axes: {name: fck, unit: MPa, between: lower, above: hold}
    rows: {20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}

  table_21:
    title: Permissible stresses in concrete
    clause: Table 21
    unit: MPa
    axes:
      - {name: fck, unit: MPa, between: lower, above: hold}
      - {name: stress, between: words}
    columns: [bending, direct, bond]
    rows:
      10: [3.0, 2.5, ~]
      15: [5.0, 4.0, 0.6]
      20: [7.0, 5.0, 0.8]
      25: [8.5, 6.0, 0.9]
      30: [10.0, 8.0, 1.0]
      35: [11.5, 9.0, 1.1]
      40: [13.0, 10.0, 1.2]
      45: [14.5, 11.0, 1.3]
      50: [16.0, 12.0, 1.4]
      55: [18.0, 13.5, 1.5]
      60: [20.0, 15.0, 1.6]
    was:
      4:
        10: [3.0, 2.5, ~]
        15: [5.0, 4.0, 0.6]
        20: [7.0, 5.0, 0.8]
        25: [8.5, 6.0, 0.9]
        30: [10.0, 8.0, 1.0]
        35: [11.5, 9.0, 1.1]
        40: [13.0, 10.0, 1.2]
        45: [14.5, 11.0, 1.3]
        50: [16.0, 12.0, 1.4]
        55: [17.5, 13.0, 1.5]
      2:
        10: [3.0, 2.5, ~]
        15: [5.0, 4.0, 0.6]
        20: [7.0, 5.0, 0.8]
        25: [8.5, 6.0, 0.9]
        30: [10.0, 8.0, 1.0]
        35: [11.5, 9.0, 1.1]
        40: [13.0, 10.0, 1.2]
        45: [14.5, 11.0, 1.3]
        50: [16.0, 12.0, 1.4]

  fig_23a:
    title: Inelastic strain of cold-worked bars at a share of their design yield stress
    clause: Fig 23A
    axes: {name: stress ratio}
    rows: {0.8: 0.0000, 0.85: 0.0001, 0.9: 0.0003, 0.95: 0.0007, 0.975: 0.0010, 1.0: 0.0020}
