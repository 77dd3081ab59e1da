# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16,
         stirrups: 2L-8@150, support: simple, span: 5 m}

examples:
  section.effective-depth:
    - {title: Depth less cover and link and half a bar, like: beam, member: {effective_depth: 454 mm},
       expect: pass, boundary: true, actual: 454.0, limit: 454.0}
    - {title: A cautious figure, like: beam, member: {effective_depth: 440 mm},
       expect: pass, actual: 440.0, limit: 454.0}
    - {title: The link was forgotten, like: beam, member: {effective_depth: 462 mm},
       expect: fail, actual: 462.0, limit: 454.0}
    - {title: Too great even without links, like: beam, member: {stirrups: null, effective_depth: 470 mm},
       expect: fail, actual: 470.0, limit: 462.0}
    - {title: Possible but not known without links, like: beam, member: {stirrups: null, effective_depth: 450 mm},
       expect: none}
    - {title: Nothing is stated, like: beam, expect: none}
  cover.bar-diameter:
    - {title: Ordinary bars, like: beam, expect: pass, actual: 30.0, limit: 16.0}
    - {title: Cover equal to the bar, like: beam, member: {cover: 25 mm, bottom: 2-25},
       expect: pass, boundary: true, actual: 25.0, limit: 25.0}
    - {title: The link makes up the difference, like: beam, member: {bottom: 2-32},
       expect: warn, actual: 30.0, limit: 32.0}
    - {title: Not even with the link, like: beam, member: {cover: 20 mm, bottom: 2-32},
       expect: fail, actual: 20.0, limit: 32.0}
    - {title: No bar sizes, like: beam, member: {bottom: 600 mm^2}, expect: unchecked}
  beam.flexure:
    - {title: A deep beam has no ordinary capacity, like: beam, member: {span: 900 mm, actions: {moment: 50 kN*m}},
       expect: unchecked}
