# Moments and shears under uniform load. Hogging coefficients are given as magnitudes.
code: IS 456:2000

tables:
  table_12:
    title: Moment coefficients for continuous spans
    clause: Table 12
    axes:
      - {name: load, between: words}
      - {name: place, between: words}
    columns: [end_span, interior_span, first_interior_support, other_interior_support]
    rows:
      dead: [1/12, 1/16, 1/10, 1/12]
      imposed: [1/10, 1/12, 1/9, 1/9]

  table_13:
    title: Shear coefficients for continuous spans
    clause: Table 13
    axes:
      - {name: load, between: words}
      - {name: place, between: words}
    columns: [end_support, first_interior_outer_side, first_interior_inner_side, other_interior_support]
    rows:
      dead: [0.40, 0.60, 0.55, 0.50]
      imposed: [0.45, 0.60, 0.60, 0.60]

  table_26_short:
    title: Short-span moment coefficient of a restrained panel
    clause: Table 26
    axes:
      - {name: place, between: words}
      - {name: discontinuous long edges, between: exact}
      - {name: discontinuous short edges, between: exact}
      - {name: ly/lx}
    columns: [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0]
    rows:
      mid:
        0:
          0: [0.024, 0.028, 0.032, 0.036, 0.039, 0.041, 0.045, 0.049]
          1: [0.028, 0.032, 0.036, 0.039, 0.041, 0.044, 0.048, 0.052]
          2: [0.035, 0.037, 0.040, 0.043, 0.044, 0.045, 0.049, 0.052]
        1:
          0: [0.028, 0.033, 0.039, 0.044, 0.047, 0.051, 0.059, 0.065]
          1: [0.035, 0.040, 0.045, 0.049, 0.053, 0.056, 0.063, 0.069]
          2: [0.043, 0.048, 0.053, 0.057, 0.060, 0.064, 0.069, 0.073]
        2:
          0: [0.035, 0.043, 0.051, 0.057, 0.063, 0.068, 0.080, 0.088]
          1: [0.043, 0.051, 0.059, 0.065, 0.071, 0.076, 0.087, 0.096]
          2: [0.056, 0.064, 0.072, 0.079, 0.085, 0.089, 0.100, 0.107]
      support:
        0:
          0: [0.032, 0.037, 0.043, 0.047, 0.051, 0.053, 0.060, 0.065]
          1: [0.037, 0.043, 0.048, 0.051, 0.055, 0.057, 0.064, 0.068]
          2: [0.045, 0.049, 0.052, 0.056, 0.059, 0.060, 0.065, 0.069]
        1:
          0: [0.037, 0.044, 0.052, 0.057, 0.063, 0.067, 0.077, 0.085]
          1: [0.047, 0.053, 0.060, 0.065, 0.071, 0.075, 0.084, 0.091]
          2: [0.057, 0.064, 0.071, 0.076, 0.080, 0.084, 0.091, 0.097]

  table_26_long:
    title: Long-span moment coefficient of a restrained panel
    clause: Table 26
    axes:
      - {name: place, between: words}
      - {name: discontinuous long edges, between: exact}
      - {name: discontinuous short edges, between: exact}
    rows:
      mid:
        0: {0: 0.024, 1: 0.028, 2: 0.035}
        1: {0: 0.028, 1: 0.035, 2: 0.043}
        2: {0: 0.035, 1: 0.043, 2: 0.056}
      support:
        0: {0: 0.032, 1: 0.037}
        1: {0: 0.037, 1: 0.047}
        2: {0: 0.045, 1: 0.057}

  table_27:
    title: Moment coefficients of a panel whose corners are free to lift
    clause: Table 27
    axes:
      - {name: ly/lx}
      - {name: span, between: words}
    columns: [short, long]
    rows:
      1.0: [0.062, 0.062]
      1.1: [0.074, 0.061]
      1.2: [0.084, 0.059]
      1.3: [0.093, 0.055]
      1.4: [0.099, 0.051]
      1.5: [0.104, 0.046]
      1.75: [0.113, 0.037]
      2.0: [0.118, 0.029]
      2.5: [0.122, 0.020]
      3.0: [0.124, 0.014]
