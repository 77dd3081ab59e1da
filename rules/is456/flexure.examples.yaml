# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16,
         stirrups: 2L-8@150, support: simple, span: 5 m}
  working: {type: beam, method: working_stress, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm,
            bottom: 3-16, stirrups: 2L-8@150, support: simple, span: 5 m}

examples:
  beam.neutral-axis:
    - {title: Fe250, like: beam, member: {steel: Fe250}, expect: pass, actual: 58.308, limit: 240.62}
    - {title: Fe415, like: beam, member: {steel: Fe415}, expect: pass, actual: 96.791, limit: 217.92}
    - {title: Fe500, like: beam, member: {steel: Fe500}, expect: pass, actual: 116.62, limit: 208.84}
    - {title: Fe550, like: beam, member: {steel: Fe550}, expect: pass, actual: 128.28, limit: 201.36}
    - {title: In the flange, like: beam, member: {flange: {shape: T, thickness: 100 mm, width: 800 mm}},
       expect: pass, actual: 30.247}
    - {title: Just below the flange, like: beam,
       member: {bottom: 2100 mm^2, effective_depth: 450 mm, flange: {shape: T, thickness: 100 mm, width: 800 mm}},
       expect: pass, actual: 112.02}
    - {title: Well into the web, like: beam,
       member: {bottom: 2600 mm^2, effective_depth: 450 mm, flange: {shape: T, thickness: 80 mm, width: 800 mm}},
       expect: pass, actual: 197.21}
    - {title: Compression bars raise the axis, like: beam, member: {bottom: 4-20, top: 2-16},
       expect: pass, actual: 142.65}
  beam.flexure:
    - {title: Singly reinforced, like: beam, member: {actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 90.019}
    - {title: Over-reinforced and held to the limit, like: beam, member: {bottom: 4-25, actions: {moment: 200 kN*m}},
       expect: fail, actual: 200.0, limit: 174.22, says: over-reinforced}
    - {title: Doubly reinforced, like: beam, member: {bottom: 4-25, top: 3-20, actions: {moment: 200 kN*m}},
       expect: pass, actual: 200.0, limit: 274.64}
    - {title: Compression bars alone resist nothing, like: beam,
       member: {bottom: 0 mm^2, top: 3-16, actions: {moment: 10 kN*m}}, expect: fail, actual: 10.0, limit: 0.0}
    - {title: Axis in the flange, like: beam,
       member: {flange: {shape: T, thickness: 100 mm, width: 800 mm}, actions: {moment: 80 kN*m}},
       expect: pass, actual: 80.0, limit: 96.106}
    - {title: Axis in the web of a thin flange, like: beam, member: {bottom: 2000 mm^2, effective_depth: 450 mm,
       flange: {shape: T, thickness: 80 mm, width: 800 mm}, actions: {moment: 250 kN*m}},
       expect: pass, actual: 250.0, limit: 294.40}
    - {title: Limiting moment with Df/d of 0.2, like: beam, member: {bottom: 4000 mm^2, effective_depth: 450 mm,
       flange: {shape: T, thickness: 90 mm, width: 800 mm}, actions: {moment: 250 kN*m}},
       expect: pass, actual: 250.0, limit: 400.14}
    - {title: Limiting moment with Df/d just over 0.2, like: beam, member: {bottom: 4000 mm^2, effective_depth: 450 mm,
       flange: {shape: T, thickness: 98 mm, width: 800 mm}, actions: {moment: 250 kN*m}},
       expect: pass, actual: 250.0, limit: 413.62}
    - {title: Steel governs, like: working, member: {actions: {moment: 50 kN*m}},
       expect: pass, actual: 50.0, limit: 56.934}
    - {title: Concrete governs, like: working, member: {bottom: 4-25, actions: {moment: 50 kN*m}},
       expect: pass, actual: 50.0, limit: 83.106}
    - {title: Compression bars at 1.5 m, like: working, member: {bottom: 4-25, top: 3-20, actions: {moment: 50 kN*m}},
       expect: pass, actual: 50.0, limit: 110.12}
    - {title: Mild steel of 20 mm at 140 MPa, like: working,
       member: {steel: Fe250, bottom: 2-20, actions: {moment: 30 kN*m}}, expect: pass, actual: 30.0, limit: 35.868}
    - {title: Mild steel of 22 mm at 130 MPa, like: working,
       member: {steel: Fe250, bottom: 2-22, actions: {moment: 30 kN*m}}, expect: pass, actual: 30.0, limit: 39.852}
  bar.development:
    - {title: Thin mild steel, like: working, member: {steel: Fe250, bottom: 2-20, anchorage: 1 m},
       expect: pass, actual: 1000.0, limit: 777.78}
    - {title: Thick mild steel, like: working, member: {steel: Fe250, bottom: 2-25, anchorage: 1 m},
       expect: pass, actual: 1000.0, limit: 902.78}
  cover.bar-diameter:
    - {title: The largest bar on either face, like: beam, member: {top: 2-25}, expect: pass, actual: 30.0, limit: 25.0}
  claim.moment:
    - {title: The greatest of the cases, like: beam,
       member: {actions: [{moment: 40 kN*m}, {moment: 70 kN*m}], claimed: {moment: 70 kN*m}},
       expect: pass, actual: 70.0, limit: 70.0}
  claim.required-steel:
    - {title: No moment, like: beam, member: {actions: {moment: 0 kN*m}, claimed: {required_steel: 0 mm^2}},
       expect: pass, limit: 0.0}
    - {title: Singly reinforced, like: beam, member: {actions: {moment: 80 kN*m}, claimed: {required_steel: 530 mm^2}},
       expect: pass, limit: 529.71}
    - {title: Just within the limiting moment, like: beam,
       member: {actions: {moment: 175 kN*m}, claimed: {required_steel: 1330 mm^2}}, expect: pass, limit: 1330.3}
    - {title: Beyond it with compression bars, like: beam,
       member: {top: 3-16, actions: {moment: 185 kN*m}, claimed: {required_steel: 1407 mm^2}},
       expect: pass, limit: 1407.4}
    - {title: Beyond it at the limiting lever arm, like: beam,
       member: {actions: {moment: 185 kN*m}, claimed: {required_steel: 1414 mm^2}}, expect: pass, limit: 1413.6}
    - {title: Flanged, like: beam, member: {flange: {shape: T, thickness: 80 mm, width: 800 mm},
       actions: {moment: 320 kN*m}, claimed: {required_steel: 2179 mm^2}}, expect: pass, limit: 2178.8}
    - {title: Working stress, like: working, member: {actions: {moment: 50 kN*m}, claimed: {required_steel: 527 mm^2}},
       expect: pass, limit: 526.64}
