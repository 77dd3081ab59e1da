# The words of schedule headings. A file given with --headers has the same form and adds to this one.
# Letter case and punctuation do not matter. A column is read only when every word of its heading is known.

# Each meaning, with the words and phrases that carry it. The longest phrase wins.
words:
  # Kinds of member
  beam: [beam, beams, bm, girder]
  lintel: [lintel, lintels, lintol]
  slab: [slab, slabs, panel]
  stair: [stair, stairs, staircase, flight]
  column: [column, columns, col, cols, pedestal]
  footing: [footing, footings, ftg, foundation, foundations, fdn, pad]
  member: [member, members, element]
  other: [wall, walls, shear wall, pile, piles, pile cap, pile caps, raft, corbel]

  # What a row is about
  mark: [mark, marks, marked, mkd, mk, marking, id, label, name, ref, reference, designation, tag, notation]
  group: [group]
  number: [no, nos, number, numbers, count]
  type: [type, types, typ of, span type, spanning, behaviour]
  storey: [storey, storeys, story, stories, floor, floors, flr, fl, level, levels, lvl, lev, elevation]
  level: [ground, plinth, basement, stilt, podium, parking, mezzanine, typical, terrace, roof, gf, ff, sf, gl,
          first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]
  remarks: [remark, remarks, note, notes, comment, comments, description, status]
  location: [location, zone, region]
  grade: [grade, grades, mix, concrete, conc, con, material, fck, fy]

  # Sizes
  size: [size, sizes, section, cross section, dimension, dimensions, dim, plan]
  width: [width, breadth, wide]
  depth: [depth, deep, thickness, thick, thk, waist]
  length: [length, len]
  span: [span, spans]
  clear: [clear, opening]
  effective: [effective, eff]
  step: [step, steps]
  edge: [edge, min, minimum]

  # Reinforcement
  bars: [bar, bars, steel, reinforcement, reinforcements, reinf, rein, reinft, rft, rf, r f, rebar, rebars, rod, rods,
         mesh, mat, jali, ast, vertical, vert, longitudinal]
  main: [main, tension]
  bottom: [bottom, bott, bot, btm, lower, positive, sagging]
  top: [top, upper, negative, hogging, hanger, hangers, anchor, holding, compression]
  stirrups: [stirrup, stirrups, strp, strps, stp, stps, ring, rings, link, links, tie, ties, lateral, laterals,
             hoop, hoops, binders, shear]
  side_face: [sfr, side face, side, skin, face reinforcement, face reinf, face bars]
  each_face: [each face, ef, each side, per face]
  distribution: [distribution, dist, distr, secondary]
  diameter: [dia, diameter, ø, bar size]
  spacing: [spacing, spac, spc, spcg, pitch, "@"]
  legs: [leg, legs, legged]
  layer: [layer, layers, row]

  # Where along a member
  left: [left, lhs, start, end i, i end, end 1, support 1]
  right: [right, rhs, end j, j end, end 2, support 2]
  mid: [mid, middle, midspan, mid span, mid height, centre, center, central, rest, remaining, balance, elsewhere]
  support: [support, supports, supp, sup, end, ends, l 3, l 4, l 5, confining, confinement, joint, joints]
  straight: [straight, str, st, through, thru, throughout, continuous, cont, full length, corner, corners, regular]
  extra: [extra, ex, ext, additional, addl, intermediate]
  curtailed: [curtail, curtailed, curt, cut, cut off]
  bent_up: [bent, bent up, bentup, crank, cranked]

  # These do not say which end is meant, so a column with one of them is not read.
  unplaced: [continuous end, cont end, continuous support, end support, intermediate support, mid support]

  # Which way bars run
  short: [short, shorter, lx]
  long: [long, longer, ly]
  along: [along span]
  across: [across span, across]
  along_length: [along l, along length, parallel to l, parallel to length, lengthwise]
  along_width: [along b, along w, along width, along breadth, parallel to b, parallel to width, widthwise]
  both_ways: [both ways, both way, bothways, bothway, each way, both directions, b w, bw]

  # A column with one of these words holds nothing that is checked.
  ignore: [pcc, excavation, pit, blinding, lean concrete, s no, sr no, sl no, serial, sno, grid, sketch,
           qty, quantity, no of columns, no of footings, no of beams, rev, revision]

  # Words that change nothing.
  filler: [of, at, in, on, to, the, and, for, over, near, upto, up to, from, along, parallel, direction, dir, way, rcc, rc,
           detail, details, provided, prov, overall, total, max, c c, cc, typ, tor, tmt, face]

# Whole headings, under the field or the words that they stand for.
headings:
  cover: [clear cover, nominal cover]
  exposure: [exposure condition, exposure class]
  link_steel: [stirrup grade, link grade, tie grade]
  support: [support condition, support type]
  short_span: [lx]
  long_span: [ly]
  unsupported_length: [clear height, unsupported height]
  clear_span: [opening width, opening size, width of opening]
  support_width: [bearing, end bearing, bearing length]
  bearing_capacity: [sbc, safe bearing capacity]
  loads.dead: [dead load, dl]
  loads.live: [live load, imposed load, ll]
  loads.finishes: [finishes, floor finish]
  actions.case: [case, load case, combination, combo]
  actions.at: [at]
  actions.moment: [moment, mu, factored moment]
  actions.mid.moment: [mu span, mu mid, mu midspan, span moment, midspan moment, sagging moment]
  actions.support.moment: [mu support, support moment, hogging moment]
  actions.shear: [shear, vu, factored shear]
  actions.torsion: [torsion, tu]
  actions.axial: [axial, pu, factored axial load]
  actions.moment_x: [moment x, mux]
  actions.moment_y: [moment y, muy]
  service.axial: [service load, working load, unfactored load]
