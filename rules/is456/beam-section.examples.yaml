# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16,
         stirrups: 2L-8@150, support: simple, span: 5 m}

examples:
  beam.deep:
    - {title: A simple span of twice the depth is not deep, like: beam, member: {span: 1 m}, expect: none}
    - {title: Just under twice the depth, like: beam, member: {span: 990 mm}, expect: unchecked}
    - {title: A continuous span of 2.5 depths is not deep, like: beam, member: {support: continuous, span: 1250 mm},
       expect: none}
    - {title: Just under 2.5 depths, like: beam, member: {support: continuous, span: 1240 mm}, expect: unchecked}
    - {title: Wide supports leave 1.15 times the clear span, like: beam,
       member: {span: null, clear_span: 860 mm, support_width: 400 mm}, expect: unchecked}
    - {title: The clear span alone, like: beam, member: {span: null, clear_span: 860 mm}, expect: unchecked}
    - {title: A cantilever shorter than d is a corbel, like: beam,
       member: {support: cantilever, top: 3-16, span: 450 mm}, expect: unchecked}
    - {title: A cantilever longer than d is not, like: beam, member: {support: cantilever, top: 3-16, span: 460 mm},
       expect: none}
  beam.flange-width:
    - {title: T beam on the limit, like: beam,
       member: {span: 6 m, flange: {shape: T, thickness: 100 mm, effective_width: 1850 mm}},
       expect: pass, boundary: true, actual: 1850.0, limit: 1850.0}
    - {title: L beam, like: beam, member: {flange: {shape: L, thickness: 100 mm, effective_width: 1000 mm}},
       expect: fail, actual: 1000.0, limit: 966.67}
    - {title: A continuous span takes 0.7 of its length, like: beam,
       member: {support: continuous, flange: {shape: T, thickness: 100 mm, effective_width: 1400 mm}},
       expect: pass, actual: 1400.0, limit: 1433.3}
    - {title: No wider than the real T flange, like: beam,
       member: {flange: {shape: T, thickness: 100 mm, effective_width: 1000 mm, width: 900 mm}},
       expect: fail, actual: 1000.0, limit: 900.0}
    - {title: No wider than the real L flange, like: beam,
       member: {flange: {shape: L, thickness: 100 mm, effective_width: 700 mm, width: 800 mm}},
       expect: pass, actual: 700.0, limit: 800.0}
    - {title: Isolated T, like: beam,
       member: {flange: {shape: T, thickness: 100 mm, effective_width: 800 mm, width: 1200 mm, isolated: true}},
       expect: pass, actual: 800.0, limit: 862.24}
    - {title: Isolated L, like: beam,
       member: {flange: {shape: L, thickness: 100 mm, effective_width: 800 mm, width: 1200 mm, isolated: true}},
       expect: fail, actual: 800.0, limit: 556.12}
    - {title: No span, like: beam,
       member: {span: null, flange: {shape: T, thickness: 100 mm, effective_width: 1000 mm}}, expect: unchecked}
    - {title: No width is stated, like: beam, member: {flange: {shape: T, thickness: 100 mm, width: 1 m}},
       expect: none}
  section.compression-depth:
    - {title: Cover and link and half a bar, like: beam, member: {top: 2-12, compression_depth: 44 mm},
       expect: pass, boundary: true, actual: 44.0, limit: 44.0}
    - {title: The link was forgotten, like: beam, member: {top: 2-12, compression_depth: 36 mm},
       expect: fail, actual: 36.0, limit: 44.0}
    - {title: Two layers 15 mm apart, like: beam, member: {top: [2-12, 2-12], compression_depth: 60 mm},
       expect: pass, actual: 60.0, limit: 57.5}
    - {title: Coarse aggregate parts the layers, like: beam,
       member: {top: [2-12, 2-12], aggregate: 40 mm, compression_depth: 60 mm},
       expect: fail, actual: 60.0, limit: 63.333}
    - {title: Nothing is stated, like: beam, member: {top: 2-12}, expect: none}
  beam.flexure:
    - {title: Two layers at the least gap, like: beam, member: {bottom: [3-16, 2-16], actions: {moment: 100 kN*m}},
       expect: pass, actual: 100.0, limit: 135.55}
    - {title: The smaller of the stated and geometric depths, like: beam,
       member: {effective_depth: 470 mm, actions: {moment: 80 kN*m}}, expect: pass, actual: 80.0, limit: 90.019}
    - {title: A stated depth follows a deeper section, like: beam,
       member: {effective_depth: 440 mm, sections: {mid: {depth: 600 mm}}, actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 108.75}
    - {title: The larger of the stated and geometric d′, like: beam,
       member: {bottom: 4-20, top: 2-16, compression_depth: 70 mm, actions: {moment: 150 kN*m}},
       expect: pass, actual: 150.0, limit: 176.09}
    - {title: Top bars of unknown depth are left out, like: beam, member: {top: 400 mm^2, actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 90.019, says: left out}
    - {title: A stated flange is cut back, like: beam,
       member: {flange: {shape: L, thickness: 100 mm, effective_width: 1500 mm}, actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 96.583, says: cut back}
    - {title: Hogging uses the web alone, like: beam, member: {support: cantilever, span: 2 m, top: 3-16, bottom: null,
       flange: {shape: T, thickness: 100 mm, effective_width: 900 mm}, actions: {at: left, moment: -80 kN*m}},
       expect: pass, actual: 80.0, limit: 90.019}
    - {title: A flange of unknown width cannot decide, like: beam,
       member: {flange: {shape: T, thickness: 100 mm}, actions: {moment: 93 kN*m}}, expect: unchecked}
  bar.link-hook:
    - {title: The thickest stirrup sets the tail, like: beam,
       member: {link_hook: {angle: 135 deg, tail: 50 mm}, sections: {left: {stirrups: 2L-10@100}}},
       expect: fail, actual: 50.0, limit: 60.0}
  cover.fire:
    - {title: Two hours on a simple span, like: beam, member: {fire_rating: 2 h},
       expect: fail, actual: 30.0, limit: 40.0}
    - {title: Two hours on a continuous span, like: beam, member: {fire_rating: 2 h, support: continuous},
       expect: pass, boundary: true, actual: 30.0, limit: 30.0}
  cover.bar-diameter:
    - {title: The thinnest link decides whether the bars are covered, like: beam,
       member: {cover: 16 mm, bottom: 2-25, sections: {left: {stirrups: 2L-10@100}}},
       expect: fail, actual: 16.0, limit: 25.0}
