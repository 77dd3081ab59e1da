# The workbook of `rccheck template`. Each column is its heading, then a prompt, then a value for each example row.

notes:
  - Members for a check against IS 456:2000
  - Give one row for each mark and storey, on the sheet for its type. Sheets that you do not need may stay as they are.
  - The grey rows are examples. A row whose id starts with "Example" is never checked, so start yours below them.
  - Select a cell to see what it takes. A number is in the unit of its heading, unless you type another unit after it.
  - Leave blank what you do not know. The checks that need it are then reported as not made; they never pass.
  - One row may serve several marks (B1, B2 or B1 TO B5) and several storeys (1 to 4).
  - "Bars: the count, then the diameter in mm. Join groups of one layer with +, and list layers in square brackets."
  - Meshes and links are the diameter, an at sign and the spacing, in mm. A dash means that there is none.
  - Loads are unfactored and without self-weight. Actions are factored; sagging and compression are positive.
  - For more load cases, repeat the row with another actions.case.
  - Any other field of a submission may be added as a column, with its name as the heading.

suggested:
  concrete: [M20, M25, M30, M35, M40, M45, M50, M55, M60]
  steel: [Fe250, Fe415, Fe415D, Fe500, Fe500D, Fe550, Fe550D]

first:
  id: ["The mark, or several: B1, B2 or B1 TO B5"]
  type: [May be left blank on this sheet]
  storey: [Blank serves every storey]
  concrete: [Grade of concrete, M25, M25]
  steel: [Grade of the main bars, Fe500, Fe500]
  exposure: [Exposure as in Table 3, moderate, moderate]

last:
  remarks: [Anything else that the checker should know]

sheets:
  Beams:
    type: beam
    marks: [B1, B2]
    columns:
      cover (mm): ["Nominal cover, to the stirrups", 30, 30]
      width (mm): [Width of the web, 230, 300]
      depth (mm): [Overall depth, 450, 600]
      support: [A cantilever's root is its left end, simple, continuous]
      position: ["Of a continuous span: end, interior (may adjoin an end span) or inner", null, interior]
      clear_span (m): [Between the faces of the supports, 4, 5.5]
      support_width (mm): [Along the span, 230, 450]
      bottom: ["Bars along the whole span: 3-16, 3-16+2-12, or layers as [3-25, 2-25]", 3-16, 3-16]
      top: [Bars along the whole span, 2-10, 3-12]
      stirrups: ["Legs, diameter and spacing: 2L-8@150", 2L-8@150, 2L-8@150]
      sections.left.top: ["All the top bars at the left support, if they differ", null, 3-20]
      sections.mid.bottom: ["All the bottom bars at mid-span, if they differ", null, 4-16]
      sections.right.top: ["All the top bars at the right support, if they differ", null, 3-20]
      sections.left.stirrups: ["Near the left support, if they differ", null, 2L-8@100]
      sections.right.stirrups: ["Near the right support, if they differ", null, 2L-8@100]
      side_face: [Bars on each side face]
      end_anchorage (mm): ["Bottom bars beyond the centre of a simple support, bends counted", 200]
      anchorage (mm): [Embedment of a cantilever's top bars]
      loads.dead (kN/m): ["Unfactored, without self-weight", 12]
      loads.live (kN/m): [Unfactored, 8]
      actions.case: [Name of the load combination, null, ULS1]
      actions.left.moment (kN*m): [Factored; hogging is negative, null, -140]
      actions.left.shear (kN): [Factored, null, 130]
      actions.mid.moment (kN*m): [Factored; sagging is positive, null, 110]
      actions.right.moment (kN*m): [Factored; hogging is negative, null, -140]
      actions.right.shear (kN): [Factored, null, 130]

  One-way slabs:
    type: one_way_slab
    marks: [S1]
    columns:
      cover (mm): [Nominal cover, 30]
      depth (mm): [Overall thickness, 160]
      support: [How the span is held, simple]
      position: ["Of a continuous span: end, interior (may adjoin an end span) or inner"]
      clear_span (m): [Between the faces of the supports, 2.8]
      support_width (mm): [Along the span, 230]
      bottom: ["Main bars in the span: 10@150", 10@150]
      top: ["Over the supports, or in a cantilever"]
      distribution: [Across the span, 8@200]
      end_anchorage (mm): ["Bottom bars beyond the centre of a simple support, bends counted", 100]
      anchorage (mm): [Embedment of a cantilever's top bars]
      loads.finishes (kN/m2): [Unfactored, 1]
      loads.live (kN/m2): [Unfactored, 3]

  Two-way slabs:
    type: two_way_slab
    marks: [S2]
    columns:
      cover (mm): [Nominal cover, 30]
      depth (mm): [Overall thickness, 160]
      clear_short_span (m): [Between the faces of the supports, 3.6]
      clear_long_span (m): [Between the faces of the supports, 4.5]
      support_width (mm): [Width of the beams or walls, 230]
      corners: [Whether the corners are held down, held]
      continuous_long_edges: ["0, 1 or 2", 2]
      continuous_short_edges: ["0, 1 or 2", 2]
      bottom_short: ["Bars that run along the short span: 8@150", 8@150]
      bottom_long: [Bars that run along the long span, 8@175]
      top_short: ["Along the short span, over the long edges", 8@150]
      top_long: ["Along the long span, over the short edges", 8@175]
      corner_mesh.bars: [Torsion steel at a discontinuous corner]
      corner_mesh.length (mm): [How far it runs from the edges]
      loads.finishes (kN/m2): [Unfactored, 1]
      loads.live (kN/m2): [Unfactored, 3]

  Stairs:
    type: stair
    marks: [ST1]
    columns:
      cover (mm): [Nominal cover, 30]
      depth (mm): [Thickness of the waist, 230]
      riser (mm): [Height of a step, 150]
      tread (mm): [Plan length of a step, 300]
      going (m): [Plan length of the flight, 2.7]
      landings (m): ["Plan length of each landing, 0 for none: [1.2, 0]", "[1, 0]"]
      landing_depth (mm): [Thickness of the landings, 230]
      landings_span: [Along the flight or across it, along]
      support_width (mm): [Along the span, 230]
      bottom: ["Main bars: 12@125", 12@125]
      distribution: [Across the span, 8@150]
      end_anchorage (mm): ["Main bars beyond the centre of a support, bends counted", 150]
      loads.finishes (kN/m2): ["Unfactored, on plan", 1]
      loads.live (kN/m2): ["Unfactored, on plan", 3]

  Columns:
    type: column
    marks: [C1]
    columns:
      cover (mm): ["Nominal cover, to the ties", 40]
      width (mm): [The side across which moment_y bends, 300]
      depth (mm): [The side across which moment_x bends, 450]
      diameter (mm): ["Of a round column, in place of width and depth"]
      unsupported_length (m): [Clear height, 3]
      end_condition: [As in Table 28, fixed_pinned]
      braced: [Whether the storey is held against sway, "true"]
      bars: ["All the bars: 4-20+4-16", 8-16]
      bars_along_width: ["On one face, corners included", 3]
      bars_along_depth: ["On one face, corners included", 3]
      ties: ["Diameter and pitch: 8@200", 8@200]
      helix: ["In place of ties: 8@50"]
      actions.case: [Name of the load combination, ULS1]
      actions.axial (kN): [Factored; compression is positive, 1100]
      actions.moment_x (kN*m): ["Factored: one value, or [top, bottom]", 50]
      actions.moment_y (kN*m): ["Factored: one value, or [top, bottom]", 15]

  Footings:
    type: footing
    marks: [F1]
    columns:
      cover (mm): [Nominal cover, 50]
      length (m): [Plan size, 2.3]
      width (m): [Plan size, 2.1]
      depth (mm): [At the column, 550]
      edge_depth (mm): [Of a sloped footing]
      column.width (mm): [The column's side along the footing's width, 300]
      column.depth (mm): [The column's side along the footing's length, 450]
      bars_long: ["Along the length: 12@150, or a count such as 14-12", 12@125]
      bars_short: [Along the width, 12@125]
      dowels: [Bars that run into the column, 8-16]
      bearing_capacity (kN/m2): [Safe bearing capacity of the soil, 200]
      service.axial (kN): [Unfactored load of the column, 730]
      service.moment_long (kN*m): [Unfactored; varies the pressure along the length]
      service.moment_short (kN*m): [Unfactored; varies the pressure along the width]

  Wall footings:
    type: wall_footing
    marks: [WF1]
    columns:
      cover (mm): [Nominal cover, 50]
      width (m): [Across the wall, 1.5]
      depth (mm): [At the wall, 300]
      wall.thickness (mm): [Of the wall that it carries, 230]
      wall.material: [Of the wall that it carries, masonry]
      bars: ["Across the width: 10@150", 10@150]
      distribution: [Along the wall, 10@200]
      bearing_capacity (kN/m2): [Safe bearing capacity of the soil, 150]
      service.axial (kN/m): [Unfactored load of the wall, 160]
