# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16,
         stirrups: 2L-8@150, support: simple, span: 5 m}
  working: {type: beam, method: working_stress, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm,
            bottom: 3-16, stirrups: 2L-8@150, support: simple, span: 5 m}
  twisted: {type: beam, concrete: M25, steel: Fe415, width: 300 mm, depth: 600 mm, cover: 30 mm, bottom: 3-20,
            top: 2-12, stirrups: 2L-10@100, support: simple, span: 6 m,
            actions: {moment: 60 kN*m, shear: 80 kN, torsion: 30 kN*m}}

examples:
  beam.flexure:
    - {title: Within the capacity, like: beam, member: {actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 90.019}
    - {title: At the capacity, like: beam, member: {actions: {moment: 90.01 kN*m}},
       expect: pass, boundary: true, limit: 90.019}
    - {title: Over the capacity, like: beam, member: {actions: {moment: 91 kN*m}},
       expect: fail, actual: 91.0, limit: 90.019}
    - {title: A moment of zero is a moment, like: beam, member: {actions: {moment: 0 kN*m}},
       expect: pass, actual: 0.0, limit: 90.019}
    - {title: Torsion adds to the moment, like: twisted, expect: pass, actual: 112.94, limit: 172.59}
    - {title: Torsion bends the opposite face, like: twisted,
       member: {top: 2-10, actions: {moment: 10 kN*m, shear: 80 kN, torsion: 30 kN*m}},
       expect: fail, actual: 42.941, limit: 32.434, says: opposite face}
    - {title: A third more with earthquake, like: working, member: {actions: {moment: 60 kN*m, seismic: true}},
       expect: pass, actual: 60.0, limit: 75.911, says: B-2.3 is taken}
    - {title: The gravity case gets no increase, like: working, member: {actions: [{moment: 70 kN*m, seismic: true},
       {moment: 60 kN*m}]}, expect: fail, actual: 60.0, limit: 56.934, says: mark it seismic}
    - {title: No increase in limit state, like: beam, member: {actions: {moment: 91 kN*m, seismic: true}}, expect: fail,
       actual: 91.0, limit: 90.019}
    - {title: The opposite face is raised too, like: working, member: {bottom: 4-25, top: 3-16,
       actions: {moment: 0 kN*m, shear: 0 kN, torsion: 34 kN*m, seismic: true}}, expect: pass, actual: 60.0,
       limit: 76.273}
    - {title: No moment is given, like: beam, expect: unchecked}
    - {title: No bending at a simple end, like: beam, member: {actions: {at: left, shear: 50 kN}},
       at: left, expect: none}
  beam.moment-sense:
    - {title: A root moment typed without its sign, like: beam,
       member: {support: cantilever, span: 2 m, top: 3-16, actions: {at: left, moment: 50 kN*m}}, expect: unchecked}
    - {title: A simple span that only hogs, like: beam, member: {actions: {moment: -50 kN*m}}, expect: unchecked}
    - {title: A hogging root, like: beam,
       member: {support: cantilever, span: 2 m, top: 3-16, actions: {at: left, moment: -50 kN*m}}, expect: none}
  beam.neutral-axis:
    - {title: Under-reinforced, like: beam, expect: pass, actual: 96.791, limit: 217.92}
    - {title: Balanced, like: beam, member: {bottom: 1346 mm^2, effective_depth: 450 mm},
       expect: pass, boundary: true, actual: 215.99, limit: 216.0}
    - {title: Over-reinforced, like: beam, member: {bottom: 4-25}, expect: fail, actual: 315.08, limit: 215.76}
    - {title: Not a working-stress rule, like: working, expect: none}
  beam.concrete-stress:
    - {title: Within the limit, like: working, member: {actions: {moment: 46 kN*m}},
       expect: pass, actual: 6.8530, limit: 8.5000}
    - {title: On the limit, like: working, member: {actions: {moment: 57.05 kN*m}},
       expect: pass, boundary: true, actual: 8.4992, limit: 8.5000}
    - {title: Over the limit, like: working, member: {actions: {moment: 59 kN*m}},
       expect: fail, actual: 8.7897, limit: 8.5000}
    - {title: No moment is given, like: working, expect: unchecked}
    - {title: Not a limit-state rule, like: beam, member: {actions: {moment: 50 kN*m}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {moment: 59 kN*m, seismic: true}}, expect: pass,
       actual: 8.7897, limit: 11.333}
  beam.steel-stress:
    - {title: Within the limit, like: working, member: {actions: {moment: 46 kN*m}},
       expect: pass, actual: 185.83, limit: 230.0}
    - {title: On the limit, like: working, member: {actions: {moment: 56.93 kN*m}},
       expect: pass, boundary: true, actual: 229.99, limit: 230.0}
    - {title: Over the limit, like: working, member: {actions: {moment: 59 kN*m}},
       expect: fail, actual: 238.35, limit: 230.0}
    - {title: No moment is given, like: working, expect: unchecked}
    - {title: Not a limit-state rule, like: beam, member: {actions: {moment: 50 kN*m}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {moment: 59 kN*m, seismic: true}}, expect: pass,
       actual: 238.35, limit: 306.67}
  beam.outer-steel-stress:
    - {title: Within the limit, like: working,
       member: {bottom: [2-12, 2-12], layer_gap: 40 mm, actions: {moment: 33 kN*m}},
       expect: pass, actual: 201.04, limit: 253.0}
    - {title: On the limit, like: working,
       member: {bottom: [2-12, 2-12], layer_gap: 40 mm, actions: {moment: 41.52 kN*m}},
       expect: pass, boundary: true, actual: 252.94, limit: 253.0}
    - {title: Over the limit, like: working,
       member: {bottom: [2-12, 2-12], layer_gap: 40 mm, actions: {moment: 43 kN*m}},
       expect: fail, actual: 261.96, limit: 253.0}
    - {title: No moment is given, like: working, member: {bottom: [2-12, 2-12], layer_gap: 40 mm}, expect: unchecked}
    - {title: Not a limit-state rule, like: beam,
       member: {bottom: [2-12, 2-12], layer_gap: 40 mm, actions: {moment: 50 kN*m}}, expect: none}
    - {title: One layer, like: working, member: {actions: {moment: 50 kN*m}}, expect: none}
    - {title: With earthquake, like: working, member: {bottom: [2-12, 2-12], layer_gap: 40 mm,
       actions: {moment: 43 kN*m, seismic: true}}, expect: pass, actual: 261.96, limit: 337.33}
  beam.compression-steel-stress:
    - {title: Within the limit, like: working, member: {bottom: 4-25, top: 2-12, actions: {moment: 126 kN*m}},
       expect: pass, actual: 152.43, limit: 190.0}
    - {title: On the limit, like: working, member: {bottom: 4-25, top: 2-12, actions: {moment: 157.05 kN*m}},
       expect: pass, boundary: true, actual: 189.99, limit: 190.0}
    - {title: Over the limit, like: working, member: {bottom: 4-25, top: 2-12, actions: {moment: 162 kN*m}},
       expect: fail, actual: 195.98, limit: 190.0}
    - {title: No moment is given, like: working, member: {bottom: 4-25, top: 2-12}, expect: unchecked}
    - {title: Not a limit-state rule, like: beam, member: {bottom: 4-25, top: 2-12, actions: {moment: 50 kN*m}},
       expect: none}
    - {title: No compression bars, like: working, member: {actions: {moment: 50 kN*m}}, expect: none}
    - {title: With earthquake, like: working, member: {bottom: 4-25, top: 2-12, actions: {moment: 162 kN*m,
       seismic: true}}, expect: pass, actual: 195.98, limit: 253.33}
  beam.axial-tension:
    - {title: A light pull, like: beam, member: {actions: {moment: 60 kN*m, axial: -50 kN}},
       expect: pass, actual: 70.467, limit: 90.019}
    - {title: On the limit, like: beam, member: {actions: {moment: 79.55 kN*m, axial: -50 kN}},
       expect: pass, boundary: true, limit: 90.019}
    - {title: The pull uses up the margin, like: beam, member: {actions: {moment: 85 kN*m, axial: -50 kN}},
       expect: fail, actual: 95.467, limit: 90.019}
    - {title: Working stress, like: working, member: {actions: {moment: 40 kN*m, axial: -30 kN}},
       expect: pass, actual: 46.191, limit: 56.934}
    - {title: A tie with light top bars, like: beam, member: {top: 2-10, actions: {moment: 5 kN*m, axial: -200 kN}},
       expect: fail, actual: 35.8, limit: 23.309, says: other face}
    - {title: A tie with equal faces, like: beam, member: {top: 3-16, actions: {moment: 5 kN*m, axial: -200 kN}},
       expect: pass, actual: 48.390, limit: 91.675}
    - {title: A tie whose top bars are not given, like: beam, member: {actions: {moment: 5 kN*m, axial: -200 kN}},
       expect: unchecked}
    - {title: Compression, like: beam, member: {actions: {moment: 60 kN*m, axial: 50 kN}}, expect: none}
    - {title: With earthquake, like: working, member: {actions: {moment: 60 kN*m, axial: -50 kN, seismic: true}},
       expect: pass, actual: 70.319, limit: 75.911}
  beam.axial-compression:
    - {title: At 0.08 fck, like: beam, member: {actions: {moment: 60 kN*m, axial: 250 kN}}, expect: none}
    - {title: Just over 0.08 fck, like: beam, member: {actions: {moment: 60 kN*m, axial: 252 kN}}, expect: unchecked}
  beam.min-steel:
    - {title: Ordinary bars, like: beam, expect: pass, actual: 603.19, limit: 232.47}
    - {title: On the limit, like: beam, member: {steel: Fe500, bottom: 170 mm^2, effective_depth: 400 mm},
       expect: pass, boundary: true, actual: 170.0, limit: 170.0}
    - {title: Two 12 mm bars, like: beam, member: {bottom: 2-12}, expect: fail, actual: 226.19, limit: 233.49}
    - {title: No bars are given, like: beam, member: {bottom: null}, expect: unchecked}
    - {title: No bending at a simple end, like: beam, member: {actions: {at: left, shear: 50 kN}},
       at: left, expect: none}
  beam.max-steel:
    - {title: Ordinary bars, like: beam, expect: pass, actual: 603.19, limit: 5000.0}
    - {title: Four per cent, like: beam, member: {bottom: 5000 mm^2},
       expect: pass, boundary: true, actual: 5000.0, limit: 5000.0}
    - {title: Over four per cent, like: beam, member: {bottom: [4-32, 3-32]},
       expect: fail, actual: 5629.7, limit: 5000.0}
    - {title: No bending at a simple end, like: beam, member: {actions: {at: left, shear: 50 kN}},
       at: left, expect: none}
  beam.max-compression-steel:
    - {title: Hanger bars, like: beam, member: {top: 2-12}, expect: pass, actual: 226.19, limit: 5000.0}
    - {title: Four per cent, like: beam, member: {top: 5000 mm^2},
       expect: pass, boundary: true, actual: 5000.0, limit: 5000.0}
    - {title: Over four per cent, like: beam, member: {top: [4-32, 3-32]}, expect: fail, actual: 5629.7, limit: 5000.0}
    - {title: No top bars, like: beam, expect: none}
  beam.min-bar-gap:
    - {title: Three bars, like: beam, expect: pass, actual: 63.0, limit: 25.0}
    - {title: Aggregate plus 5 mm, like: beam, member: {width: 256 mm, bottom: 5-16},
       expect: pass, boundary: true, actual: 25.0, limit: 25.0}
    - {title: The bar's own size, like: beam, member: {bottom: 4-28}, expect: fail, actual: 20.667, limit: 28.0}
    - {title: Two bars are enough to have a gap, like: beam, member: {bottom: 2-16},
       expect: pass, actual: 142.0, limit: 25.0}
    - {title: Crowded top bars, like: beam, member: {top: 6-16},
       expect: fail, actual: 15.6, limit: 25.0, says: top bars}
    - {title: Pairs count as one bar of equal area, like: beam, member: {bottom: 6-20, bundle: 2},
       expect: pass, actual: 44.574, limit: 28.284}
    - {title: No bar sizes, like: beam, member: {bottom: 600 mm^2}, expect: unchecked}
    - {title: One bar, like: beam, member: {bottom: 1-25}, expect: none}
  beam.layer-gap:
    - {title: The bar's size, like: beam, member: {bottom: [3-20, 2-20], layer_gap: 25 mm},
       expect: pass, actual: 25.0, limit: 20.0}
    - {title: At least 15 mm, like: beam, member: {bottom: [3-12, 2-12], layer_gap: 15 mm},
       expect: pass, boundary: true, actual: 15.0, limit: 15.0}
    - {title: Two thirds of the aggregate, like: beam,
       member: {bottom: [3-20, 2-20], aggregate: 40 mm, layer_gap: 25 mm}, expect: fail, actual: 25.0, limit: 26.667}
    - {title: One layer, like: beam, member: {layer_gap: 10 mm}, expect: none}
    - {title: An area has no layers, like: beam, member: {bottom: 600 mm^2, layer_gap: 10 mm}, expect: none}
  beam.max-bar-gap:
    - {title: Three bars, like: beam, expect: pass, actual: 63.0, limit: 180.0}
    - {title: Two bars on the limit, like: beam, member: {width: 288 mm, bottom: 2-16},
       expect: pass, boundary: true, actual: 180.0, limit: 180.0}
    - {title: Fe500, like: beam, member: {steel: Fe500, width: 300 mm, bottom: 2-16},
       expect: fail, actual: 192.0, limit: 150.0}
    - {title: Fe550 is scaled, like: beam, member: {steel: Fe550, bottom: 2-16},
       expect: fail, actual: 142.0, limit: 136.36, says: scaled}
    - {title: Moments reduced by 15 %, like: beam, member: {support: continuous, top: 2-16, redistribution: 15 %},
       at: left, expect: pass, actual: 142.0, limit: 155.0}
    - {title: The same in Fe550, like: beam,
       member: {steel: Fe550, support: continuous, top: 2-16, redistribution: 15 %},
       at: left, expect: fail, actual: 142.0, limit: 115.91}
    - {title: Aggressive surroundings, like: beam, member: {exposure: extreme},
       expect: pass, actual: 63.0, limit: 180.0, says: aggressive}
    - {title: A calculated crack width stands in, like: beam,
       member: {width: 300 mm, bottom: 2-20, exposure: mild, cracking: calculated, service: {moment: 50 kN*m}},
       expect: pass, limit: 0.30000, says: crack width}
    - {title: No bar sizes, like: beam, member: {bottom: 600 mm^2}, expect: unchecked}
    - {title: No bending at a simple end, like: beam, member: {actions: {at: left, shear: 50 kN}},
       at: left, expect: none}
  beam.crack-width:
    - {title: Widest at the corner, like: beam,
       member: {exposure: mild, cracking: calculated, service: {moment: 50 kN*m}},
       expect: pass, actual: 0.15038, limit: 0.30000}
    - {title: Widest between the bars, like: beam,
       member: {width: 400 mm, exposure: mild, cracking: calculated, service: {moment: 50 kN*m}},
       expect: pass, actual: 0.16669, limit: 0.30000}
  beam.side-face:
    - {title: A web of 750 mm needs none, like: beam, member: {depth: 750 mm}, expect: none}
    - {title: Nor does one of 750 mm below its flange, like: beam,
       member: {depth: 850 mm, flange: {shape: T, thickness: 100 mm}}, expect: none}
    - {title: A web just over 750 mm, like: beam, member: {depth: 760 mm, side_face: 2-10},
       expect: pass, actual: 314.16, limit: 190.0}
    - {title: On the limit, like: beam, member: {depth: 800 mm, side_face: 100 mm^2},
       expect: pass, boundary: true, actual: 200.0, limit: 200.0}
    - {title: One thin bar a side, like: beam, member: {depth: 900 mm, side_face: 1-10},
       expect: fail, actual: 157.08, limit: 225.0}
    - {title: No side bars are given, like: beam, member: {depth: 900 mm}, expect: unchecked}
    - {title: Torsion in a beam just over 450 mm, like: twisted, member: {depth: 460 mm, side_face: 1-10},
       expect: pass, actual: 157.08, limit: 138.0}
    - {title: Torsion in a beam of 450 mm, like: twisted, member: {depth: 450 mm}, expect: none}
  beam.side-face-spacing:
    - {title: The web's width governs, like: beam, member: {depth: 900 mm, side_face: 3-10},
       expect: pass, actual: 202.0, limit: 250.0}
    - {title: 300 mm governs, like: beam, member: {width: 350 mm, depth: 992 mm, side_face: 2-10},
       expect: pass, boundary: true, actual: 300.0, limit: 300.0}
    - {title: Below a flange, like: beam, member: {depth: 1 m, flange: {shape: T, thickness: 150 mm}, side_face: 2-10},
       expect: fail, actual: 268.0, limit: 250.0}
    - {title: A shallow web, like: beam, member: {side_face: 1-10}, expect: none}
  beam.lateral-stability:
    - {title: Held only at the supports, like: beam, expect: pass, actual: 5000.0, limit: 15000}
    - {title: Sixty widths, like: beam, member: {span: 20 m, restraint_spacing: 15 m},
       expect: pass, boundary: true, actual: 15000, limit: 15000}
    - {title: A deep narrow beam, like: beam, member: {depth: 1200 mm, span: 20 m, restraint_spacing: 14 m},
       expect: fail, actual: 14000, limit: 13540}
    - {title: A cantilever, like: beam, member: {support: cantilever, span: 2 m, top: 3-16},
       expect: pass, actual: 2000.0, limit: 6250.0}
    - {title: A deep cantilever, like: beam,
       member: {support: cantilever, top: 3-16, depth: 1200 mm, span: 6 m, restraint_spacing: 6 m},
       expect: fail, actual: 6000.0, limit: 5415.9}
    - {title: Too long unless it is restrained, like: beam, member: {span: 16 m}, expect: unchecked}
    - {title: One finding serves the span, like: beam, member: {actions: {at: left, shear: 50 kN}},
       at: left, expect: none}
