# The expected values are model-computed from the standard's formulas, apart from rccheck.
# Figures are in each finding's own unit: mm, mm^2, kN, kN*m or MPa.
specimens:
  beam: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16,
         stirrups: 2L-8@150, support: simple, span: 5 m}
  working: {type: beam, method: working_stress, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm,
            bottom: 3-16, stirrups: 2L-8@150, support: simple, span: 5 m}
  loaded: {type: beam, concrete: M25, steel: Fe415, width: 250 mm, depth: 500 mm, cover: 30 mm, bottom: 3-16, top: 3-16,
           stirrups: 2L-8@150, support: simple, span: 5 m, loads: {dead: 10 kN/m, live: 8 kN/m}}
  twisted: {type: beam, concrete: M25, steel: Fe415, width: 300 mm, depth: 600 mm, cover: 30 mm, bottom: 3-20,
            top: 2-12, stirrups: 2L-10@100, support: simple, span: 6 m,
            actions: {moment: 60 kN*m, shear: 80 kN, torsion: 30 kN*m}}

examples:
  beam.shear:
    - {title: Concrete and stirrups, like: beam, member: {actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 120.0, limit: 166.61}
    - {title: On the limit, like: beam, member: {actions: {at: left, shear: 166.61 kN}},
       expect: pass, boundary: true, limit: 166.61}
    - {title: Fe500 stirrups count as Fe415, like: beam, member: {steel: Fe500, actions: {at: left, shear: 170 kN}},
       expect: fail, actual: 170.0, limit: 166.61}
    - {title: Two legs are assumed, like: beam, member: {stirrups: 8@150, actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 120.0, limit: 166.61, says: two legs}
    - {title: Four legs, like: beam, member: {stirrups: 4L-8@150, actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 120.0, limit: 276.47}
    - {title: Stirrups as an area, like: beam,
       member: {stirrups: 600 mm^2/m, effective_depth: 450 mm, actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 120.0, limit: 153.91}
    - {title: Inclined stirrups, like: beam, member: {stirrup_angle: 60 deg, actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 120.0, limit: 206.83}
    - {title: A bent-up bar, like: beam,
       member: {steel: Fe500, bent_up: {bars: 1-16, angle: 45 deg}, actions: {at: left, shear: 200 kN}},
       expect: pass, actual: 200.0, limit: 217.95}
    - {title: Bent-up bars add no more than the stirrups, like: beam,
       member: {bent_up: {bars: 2-25, angle: 45 deg}, actions: {at: left, shear: 200 kN}},
       expect: pass, actual: 200.0, limit: 276.47}
    - {title: A shear at no named place is the end's, like: beam,
       member: {bent_up: {bars: 1-16, angle: 45 deg}, actions: {shear: 200 kN}},
       expect: pass, actual: 200.0, limit: 217.95}
    - {title: It counts beside a lesser shear, like: beam,
       member: {bent_up: {bars: 1-16, angle: 45 deg}, actions: [{shear: 200 kN}, {shear: 20 kN}]},
       expect: pass, actual: 200.0, limit: 217.95}
    - {title: Bent-up bars do not reach mid-span, like: beam, member: {bent_up: {bars: 1-16, angle: 45 deg},
       actions: [{at: left, shear: 200 kN}, {at: mid, shear: 170 kN}, {at: right, shear: 100 kN}]},
       at: mid, expect: fail, actual: 170.0, limit: 166.61}
    - {title: Working stress, like: working, member: {actions: {at: left, shear: 110 kN}},
       expect: fail, actual: 110.0, limit: 105.88, says: B-2.3}
    - {title: A bent-up Fe500 bar at 230 MPa, like: working,
       member: {steel: Fe500, bent_up: {bars: 1-16, angle: 45 deg}, actions: {at: left, shear: 100 kN}},
       expect: pass, actual: 100.0, limit: 138.58}
    - {title: A bent-up mild steel bar of 20 mm, like: working,
       member: {steel: Fe250, bent_up: {bars: 1-20, angle: 45 deg}, actions: {at: left, shear: 100 kN}},
       expect: pass, actual: 100.0, limit: 109.60}
    - {title: A bent-up mild steel bar of 22 mm, like: working,
       member: {steel: Fe250, bent_up: {bars: 1-22, angle: 45 deg}, actions: {at: left, shear: 100 kN}},
       expect: pass, actual: 100.0, limit: 113.44}
    - {title: A load near the support, like: beam, member: {actions: {at: left, shear: 200 kN, shear_span: 300 mm}},
       expect: pass, actual: 200.0, limit: 254.18, says: enhanced}
    - {title: Enhanced no further than Table 20, like: beam,
       member: {actions: {at: left, shear: 200 kN, shear_span: 100 mm}}, expect: pass, actual: 200.0, limit: 434.24}
    - {title: Enhancement never lowers the strength, like: beam,
       member: {actions: {at: left, shear: 120 kN, shear_span: 850 mm}}, expect: pass, actual: 120.0, limit: 166.61}
    - {title: No enhancement where the end hangs, like: beam,
       member: {confined_ends: false, actions: {at: left, shear: 200 kN, shear_span: 300 mm}},
       expect: fail, actual: 200.0, limit: 166.61}
    - {title: A haunch that deepens with the moment, like: beam, member: {support: cantilever, span: 2 m, top: 3-16,
       sections: {left: {slope: 10 deg}}, actions: {at: left, shear: 100 kN, moment: -60 kN*m}},
       expect: pass, actual: 76.697, limit: 166.61}
    - {title: One that thins with the moment, like: beam, member: {support: cantilever, span: 2 m, top: 3-16,
       sections: {left: {slope: -10 deg}}, actions: {at: left, shear: 100 kN, moment: -60 kN*m}},
       expect: pass, actual: 123.30, limit: 166.61}
    - {title: It cannot be checked without the moment, like: beam, member: {support: cantilever, span: 2 m, top: 3-16,
       sections: {left: {slope: -10 deg}}, actions: {at: left, shear: 100 kN}}, expect: unchecked}
    - {title: A sloping simple end takes the moment near it, like: loaded,
       member: {span: null, clear_span: 4.8 m, support_width: 230 mm, sections: {left: {slope: -10 deg}}},
       at: left, expect: pass, actual: 79.276}
    - {title: A haunch is credited with the moment at d from the face, like: loaded, member: {support: continuous,
       position: inner, span: null, clear_span: 4.8 m, support_width: 230 mm, sections: {left: {slope: 10 deg}}},
       at: left, expect: pass, actual: 57.422}
    - {title: A thinning end is charged with the support's moment, like: loaded, member: {support: continuous,
       position: inner, span: null, clear_span: 4.8 m, support_width: 230 mm, sections: {left: {slope: -10 deg}}},
       at: left, expect: pass, actual: 96.923}
    - {title: A cantilever's haunch is credited with the moment at the face, like: loaded,
       member: {support: cantilever, span: null, clear_span: 2 m, sections: {left: {slope: 10 deg}}},
       at: left, expect: pass, actual: 38.761}
    - {title: Where the close stirrups stop, like: loaded, member: {span: null, clear_span: 4.8 m,
       support_width: 230 mm, stirrup_zone: 1 m, sections: {mid: {stirrups: 2L-8@300}}},
       at: mid, expect: pass, actual: 44.362, limit: 111.69}
    - {title: From the heavier end of an end span, like: loaded,
       member: {support: continuous, position: end, stirrup_zone: 1 m, sections: {mid: {stirrups: 2L-8@300}}},
       at: mid, expect: pass, actual: 63.375}
    - {title: An end's shear stands in for one not given at mid, like: beam, member: {actions: [{at: left,
       shear: 90 kN}, {at: right, shear: 70 kN}, {at: mid, moment: 20 kN*m, torsion: 1 kN*m}]},
       at: mid, expect: pass, actual: 90.0, limit: 166.61, says: greatest at an end}
    - {title: No stirrups, like: beam, member: {stirrups: null, actions: {at: left, shear: 20 kN}}, expect: unchecked}
    - {title: Shear at the ends alone, like: beam, member: {actions: {at: left, shear: 120 kN}}, at: mid, expect: none}
    - {title: With earthquake the stirrups stay at 230 MPa, like: working, member: {actions: {at: left, shear: 110 kN,
       seismic: true}}, expect: pass, actual: 110.0, limit: 117.85, says: B-2.3 is taken}
    - {title: Mild steel stirrups get the whole increase, like: working, member: {link_steel: Fe250, actions: {at: left,
       shear: 110 kN, seismic: true}}, expect: fail, actual: 110.0, limit: 104.66}
    - {title: Near a support with earthquake, like: working, member: {link_steel: Fe250, actions: {at: left,
       shear: 110 kN, shear_span: 300 mm, seismic: true}}, expect: pass, actual: 110.0, limit: 187.47}
  beam.shear-stress:
    - {title: Well within Table 20, like: beam, member: {actions: {at: left, shear: 120 kN}},
       expect: pass, actual: 1.0573, limit: 3.1000}
    - {title: On the limit, like: beam, member: {actions: {at: left, shear: 351.85 kN}},
       expect: pass, boundary: true, actual: 3.1000, limit: 3.1000}
    - {title: Over the limit, like: beam, member: {actions: {at: left, shear: 360 kN}},
       expect: fail, actual: 3.1718, limit: 3.1000}
    - {title: Torsion adds to the shear, like: twisted, expect: pass, actual: 1.4545, limit: 3.1000}
    - {title: Table 24, like: working, member: {actions: {at: left, shear: 220 kN}},
       expect: fail, actual: 1.9383, limit: 1.9000}
    - {title: No shear is given, like: beam, expect: unchecked}
    - {title: Shear at the ends alone, like: beam, member: {actions: {at: left, shear: 120 kN}}, at: mid, expect: none}
  beam.min-stirrups:
    - {title: Fe500 counts as Fe415, like: beam, member: {steel: Fe500}, expect: pass, actual: 150.0, limit: 362.97}
    - {title: On the limit, like: beam, member: {stirrups: 2L-6@204},
       expect: pass, boundary: true, actual: 204.0, limit: 204.17}
    - {title: Thin mild steel stirrups, like: beam, member: {stirrups: 2L-6@150, link_steel: Fe250},
       expect: fail, actual: 150.0, limit: 122.99}
    - {title: Stirrups as an area, like: beam, member: {stirrups: 300 mm^2/m},
       expect: pass, actual: 300.0, limit: 276.97}
    - {title: A lightly loaded lintel is excused, like: beam, member: {minor: true, stirrups: 2L-6@250,
       actions: [{at: left, shear: 28 kN}, {at: left, shear: 5 kN}, {at: right, shear: 5 kN}]},
       expect: pass, actual: 0.49190, limit: 0.50000, says: waived}
    - {title: A lintel just over half the concrete's strength, like: beam, member: {minor: true, stirrups: 2L-6@250,
       actions: [{at: left, shear: 29 kN}, {at: left, shear: 5 kN}, {at: right, shear: 5 kN}]},
       expect: fail, actual: 250.0, limit: 204.17}
    - {title: No stirrups, like: beam, member: {stirrups: null}, expect: unchecked}
    - {title: Like ends share the finding at mid, like: beam, member: {actions: {shear: 50 kN}},
       at: left, expect: none}
  beam.stirrup-spacing:
    - {title: Close stirrups, like: beam, expect: pass, actual: 150.0, limit: 300.0}
    - {title: 300 mm, like: beam, member: {stirrups: 2L-8@300},
       expect: pass, boundary: true, actual: 300.0, limit: 300.0}
    - {title: Three quarters of d, like: beam, member: {depth: 300 mm, stirrups: 2L-8@200},
       expect: fail, actual: 200.0, limit: 190.5}
    - {title: d at 45 degrees, like: beam, member: {depth: 300 mm, stirrups: 2L-8@200, stirrup_angle: 45 deg},
       expect: pass, actual: 200.0, limit: 254.0}
    - {title: Not at a steeper angle, like: beam, member: {depth: 300 mm, stirrups: 2L-8@200, stirrup_angle: 48 deg},
       expect: fail, actual: 200.0, limit: 190.5}
    - {title: No spacing is given, like: beam, member: {stirrups: 600 mm^2/m}, expect: unchecked}
    - {title: Like ends share the finding at mid, like: beam, member: {actions: {shear: 50 kN}},
       at: left, expect: none}
  beam.shear-steel-angle:
    - {title: Vertical stirrups, like: beam, member: {stirrup_angle: 90 deg}, expect: pass, actual: 90.0, limit: 45.0}
    - {title: Bars bent square, like: beam, member: {bent_up: {bars: 1-16, angle: 90 deg}},
       expect: pass, actual: 90.0, limit: 45.0}
    - {title: Stirrups at 45 degrees, like: beam, member: {stirrup_angle: 45 deg},
       expect: pass, boundary: true, actual: 45.0, limit: 45.0}
    - {title: Bars bent at 30 degrees, like: beam, member: {bent_up: {bars: 1-16, angle: 30 deg}},
       expect: fail, actual: 30.0, limit: 45.0}
    - {title: Nothing is inclined, like: beam, expect: none}
  beam.torsion-stirrups:
    - {title: The hoop governs, like: twisted, expect: pass, actual: 100.0, limit: 157.05}
    - {title: On the limit, like: twisted, member: {stirrups: 2L-10@157}, expect: pass, boundary: true, limit: 157.05}
    - {title: Inner legs do not resist torsion, like: twisted, member: {stirrups: 4L-10@175},
       expect: fail, actual: 175.0, limit: 157.05}
    - {title: The total transverse steel governs, like: twisted,
       member: {actions: {moment: 60 kN*m, shear: 300 kN, torsion: 10 kN*m}},
       expect: pass, actual: 100.0, limit: 116.08}
    - {title: Working stress, like: twisted, member: {method: working_stress},
       expect: pass, actual: 100.0, limit: 100.05}
    - {title: The concrete carries a light torsion, like: twisted,
       member: {stirrups: 2L-10@450, actions: {moment: 60 kN*m, shear: 1 kN, torsion: 14 kN*m}},
       expect: warn, actual: 450.0, limit: 406.02}
    - {title: No top bars for the corners, like: twisted, member: {top: null}, expect: unchecked}
    - {title: No torsion, like: beam, member: {actions: {at: left, shear: 50 kN}}, expect: none}
    - {title: With earthquake, like: working, member: {link_steel: Fe250, top: 2-12, stirrups: 2L-8@100,
       actions: {at: left, moment: 0 kN*m, shear: 40 kN, torsion: 8 kN*m, seismic: true}}, expect: pass, actual: 100.0,
       limit: 115.47}
  beam.torsion-spacing:
    - {title: A quarter of the two sides, like: twisted, expect: pass, actual: 100.0, limit: 190.0}
    - {title: On the limit, like: twisted, member: {stirrups: 2L-10@190},
       expect: pass, boundary: true, actual: 190.0, limit: 190.0}
    - {title: The short side, like: twisted, member: {width: 200 mm, stirrups: 2L-10@150},
       expect: fail, actual: 150.0, limit: 130.0}
    - {title: 300 mm, like: twisted, member: {width: 600 mm, depth: 1 m}, expect: pass, actual: 100.0, limit: 300.0}
    - {title: The concrete carries a light torsion, like: twisted,
       member: {stirrups: 2L-10@200, actions: {moment: 60 kN*m, shear: 20 kN, torsion: 2 kN*m}},
       expect: warn, actual: 200.0, limit: 190.0}
    - {title: No torsion, like: beam, member: {actions: {at: left, shear: 50 kN}}, expect: none}
  beam.torsion-stirrup-angle:
    - {title: Vertical stirrups, like: twisted, member: {stirrup_angle: 90 deg},
       expect: pass, boundary: true, actual: 90.0, limit: 90.0}
    - {title: Inclined stirrups, like: twisted, member: {stirrup_angle: 60 deg},
       expect: fail, actual: 60.0, limit: 90.0}
    - {title: No torsion, like: beam, member: {stirrup_angle: 60 deg}, expect: none}
  beam.torsion-corner-bars:
    - {title: Three bars on each face, like: twisted, member: {top: 3-12}, expect: pass, actual: 3.0000, limit: 2.0000}
    - {title: Two top bars, like: twisted, expect: pass, boundary: true, actual: 2.0000, limit: 2.0000}
    - {title: One top bar, like: twisted, member: {top: 1-20}, expect: fail, actual: 1.0000, limit: 2.0000}
    - {title: The concrete carries a light torsion, like: twisted,
       member: {actions: {moment: 60 kN*m, shear: 20 kN, torsion: 2 kN*m}}, expect: none}
