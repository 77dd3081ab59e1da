# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa. The loaded beam weighs 3.125 kN/m.
specimens:
  loaded: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16, top: 3-16,
           stirrups: 2L-8@150, support: simple, span: 5 m, loads: {dead: 10 kN/m, live: 8 kN/m}}

examples:
  claim.span:
    - {title: Centres of narrow supports, like: loaded,
       member: {span: null, clear_span: 4.8 m, support_width: 230 mm, claimed: {span: 5030 mm}},
       expect: pass, limit: 5030.0}
    - {title: Clear span plus d on wide supports, like: loaded,
       member: {span: null, clear_span: 4.8 m, support_width: 600 mm, claimed: {span: 5254 mm}},
       expect: pass, limit: 5254.0}
    - {title: Cantilever to d/2 past the face, like: loaded,
       member: {support: cantilever, span: null, clear_span: 2 m, claimed: {span: 2227 mm}},
       expect: pass, limit: 2227.0}
    - {title: Continuous on supports under a twelfth of the span, like: loaded, member: {support: continuous,
       position: inner, span: null, clear_span: 4.8 m, support_width: 395 mm, claimed: {span: 5195 mm}},
       expect: pass, limit: 5195.0}
    - {title: Continuous on wider supports, like: loaded, member: {support: continuous, position: inner, span: null,
       clear_span: 4.8 m, support_width: 405 mm, claimed: {span: 4800 mm}}, expect: pass, limit: 4800.0}
    - {title: End span on wide supports, like: loaded, member: {support: continuous, position: end, span: null,
       clear_span: 4.8 m, support_width: 600 mm, claimed: {span: 5027 mm}}, expect: pass, limit: 5027.0}
    - {title: A stated span that is too short, like: loaded,
       member: {span: 4.9 m, clear_span: 4.8 m, support_width: 230 mm, claimed: {span: 5030 mm}},
       expect: pass, limit: 5030.0, says: less than 22.2}
    - {title: Support width not given, like: loaded, member: {span: null, clear_span: 4.8 m, claimed: {span: 5254 mm}},
       expect: pass, limit: 5254.0}
  beam.flexure:
    - {title: Simple span, like: loaded, at: mid, expect: fail, actual: 99.023}
    - {title: Self-weight already in the dead load, like: loaded,
       member: {loads: {dead: 10 kN/m, live: 8 kN/m, self_weight: false}}, at: mid, expect: pass, actual: 84.375}
    - {title: Middle of an end span, like: loaded, member: {support: continuous, position: end},
       at: mid, expect: pass, actual: 71.016}
    - {title: Support next to the end, like: loaded, member: {support: continuous, position: end},
       at: right, expect: pass, actual: 82.552}
    - {title: Middle of an interior span, like: loaded, member: {support: continuous, position: interior},
       at: mid, expect: pass, actual: 55.762}
    - {title: Other interior supports, like: loaded, member: {support: continuous, position: inner},
       at: left, expect: pass, actual: 74.349}
    - {title: Cantilever, like: loaded, member: {support: cantilever, span: 2 m},
       at: left, expect: pass, actual: 63.375}
    - {title: Tapered cantilever, like: loaded, member: {support: cantilever, span: 2 m, tip_depth: 200 mm},
       at: left, expect: pass, actual: 59.625}
    - {title: Mid bars start at a quarter, like: loaded,
       member: {support: cantilever, span: 2 m, sections: {mid: {top: 2-16}}}, at: mid, expect: pass, actual: 35.648}
    - {title: Tip bars start at three quarters, like: loaded,
       member: {support: cantilever, span: 2 m, sections: {right: {top: 2-16}}},
       at: right, expect: pass, actual: 3.9609}
    - {title: No span, like: loaded, member: {span: null}, expect: unchecked}
  beam.shear:
    - {title: At the support without a clear span, like: loaded, at: left, expect: pass, actual: 79.219}
    - {title: At d from the face, like: loaded, member: {span: null, clear_span: 4.8 m, support_width: 230 mm},
       at: left, expect: pass, actual: 61.664, says: confined_ends}
    - {title: At the face of an end that hangs, like: loaded,
       member: {span: null, clear_span: 4.8 m, support_width: 230 mm, confined_ends: false},
       at: left, expect: pass, actual: 76.05}
    - {title: Outer end of an end span, like: loaded, member: {support: continuous, position: end},
       at: left, expect: pass, actual: 66.375}
    - {title: Inner end of an end span, like: loaded, member: {support: continuous, position: end},
       at: right, expect: pass, actual: 95.063}
    - {title: Span next to the end span, like: loaded, member: {support: continuous, position: interior},
       at: left, expect: pass, actual: 90.141}
    - {title: Other spans, like: loaded, member: {support: continuous, position: inner},
       at: left, expect: pass, actual: 85.219}
    - {title: Cantilever at the face, like: loaded, member: {support: cantilever, span: null, clear_span: 2 m},
       at: left, expect: pass, actual: 63.375}
    - {title: Tapered cantilever, like: loaded, member: {support: cantilever, span: 2 m, tip_depth: 200 mm},
       at: left, expect: pass, actual: 60.562}
