# Expected values are model-computed from the standard's formulas, by a calculation separate from the rules.
specimens:
  # d is 452 mm to the top bars and 454 mm to the bottom bars.
  beam: {type: beam, seismic_zone: IV, concrete: M25, steel: Fe500D, width: 300 mm, depth: 500 mm, cover: 30 mm,
         support: continuous, position: interior, clear_span: 5 m, bottom: 3-16, top: 3-20, stirrups: 2L-8@90}

examples:
  ductile.beam-proportion:
    - {title: 300 by 1000, like: beam, member: {depth: 1000 mm}, expect: pass, actual: "0.3000", limit: "0.3000",
       boundary: true}
    - {title: 230 by 800, like: beam, member: {width: 230 mm, depth: 800 mm}, expect: warn, actual: "0.2875",
       limit: "0.3000"}
    - {title: A haunch counts, like: beam, member: {sections: {left: {depth: 1100 mm}}}, expect: warn,
       actual: "0.27273", limit: "0.3000"}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-width:
    - {title: 200 mm, like: beam, member: {width: 200 mm}, expect: pass, actual: 200.0 mm, limit: 200.0 mm,
       boundary: true}
    - {title: 190 mm, like: beam, member: {width: 190 mm}, expect: fail, actual: 190.0 mm, limit: 200.0 mm}
    - {title: A cantilever, like: beam, member: {support: cantilever, position: null, clear_span: 2 m}, expect: none}
    - {title: A secondary beam, like: beam, member: {lateral_system: false}, expect: none}
  ductile.beam-depth:
    - {title: A quarter of the span, like: beam, member: {clear_span: 2 m}, expect: pass, actual: 500.0 mm,
       limit: 500.0 mm, boundary: true}
    - {title: Deeper, like: beam, member: {clear_span: 1.9 m}, expect: fail, actual: 500.0 mm, limit: 475.0 mm}
    - {title: From the effective span, like: beam, member: {clear_span: null, span: 5 m, support_width: 400 mm},
       expect: pass, actual: 500.0 mm, limit: 1150 mm}
    - {title: Too deep even for the effective span, like: beam, member: {clear_span: null, span: 1.9 m}, expect: fail,
       actual: 500.0 mm, limit: 475.0 mm}
    - {title: The clear span decides, like: beam, member: {clear_span: null, span: 2.1 m}, expect: unchecked,
       says: clear_span}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-overhang:
    - {title: The column's breadth governs, like: beam,
       member: {width: 690 mm, support_breadth: 230 mm, support_width: 450 mm}, expect: pass, actual: 690.0 mm,
       limit: 690.0 mm, boundary: true}
    - {title: Its other side governs, like: beam,
       member: {width: 800 mm, support_breadth: 300 mm, support_width: 300 mm}, expect: fail, actual: 800.0 mm,
       limit: 750.0 mm}
    - {title: Other side not given, like: beam, member: {support_breadth: 300 mm}, expect: unchecked}
    - {title: No column declared, like: beam, expect: none}
  ductile.beam-bar-count:
    - {title: Two of 12 mm, like: beam, member: {top: 2-12}, expect: pass, actual: "2.000", limit: "2.000",
       boundary: true}
    - {title: 10 mm bars do not count, like: beam, member: {sections: {mid: {top: 1-12+2-10}}}, expect: fail,
       actual: "1.000", limit: "2.000", at: mid, says: top face}
    - {title: An area, like: beam, member: {top: 900 mm^2}, expect: unchecked}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-min-steel:
    - {title: Three of 12 mm, like: beam, member: {bottom: 3-12, width: 310 mm}, expect: pass, actual: 339.29 mm^2,
       limit: 339.26 mm^2, boundary: true}
    - {title: Two of 12 mm at mid-span, like: beam, member: {sections: {mid: {top: 2-12}}}, expect: fail,
       actual: 226.19 mm^2, limit: 328.32 mm^2, at: mid}
    - {title: No top bars given, like: beam, member: {top: null}, expect: unchecked}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-max-steel:
    - {title: Four of 32 mm, like: beam, member: {top: 4-32, width: 289 mm}, expect: pass, actual: 3217 mm^2,
       limit: 3222.4 mm^2, boundary: true}
    - {title: In a narrower beam, like: beam, member: {top: 4-32, width: 280 mm}, expect: fail, actual: 3217 mm^2,
       limit: 3122 mm^2}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-bottom-steel:
    - {title: Half the top steel, like: beam, member: {top: 4-20, bottom: 2-20}, expect: pass, actual: 628.32 mm^2,
       limit: 628.32 mm^2, boundary: true}
    - {title: Less at one end, like: beam, member: {sections: {right: {bottom: 2-16}}}, expect: fail,
       actual: 402.12 mm^2, limit: 471.24 mm^2, at: right}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-running-steel:
    - {title: A quarter of the heavier end, like: beam,
       member: {sections: {left: {top: 4-32}, mid: {top: 4-16, bottom: 4-20}}}, expect: pass, actual: 804.25 mm^2,
       limit: 804.25 mm^2, boundary: true, at: mid}
    - {title: Less at mid-span, like: beam, member: {sections: {right: {top: 4-25}, mid: {top: 2-16}}}, expect: fail,
       actual: 402.12 mm^2, limit: 490.87 mm^2, at: mid}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-joint-anchorage:
    - {title: 20 mm top bars, like: beam, member: {joint_anchorage: 1011 mm}, expect: pass, actual: 1011 mm,
       limit: 1011 mm, boundary: true}
    - {title: Ld alone, like: beam, member: {joint_anchorage: 975 mm}, expect: fail, actual: 975.0 mm, limit: 1011 mm}
    - {title: An end span's inner bars do not count, like: beam,
       member: {position: end, joint_anchorage: 1100 mm, sections: {right: {top: 3-25}}}, expect: pass,
       actual: 1100 mm, limit: 1011 mm}
    - {title: Either end may be exterior, like: beam,
       member: {position: null, joint_anchorage: 1100 mm, sections: {right: {top: 3-25}}}, expect: fail,
       actual: 1100 mm, limit: 1263.7 mm}
    - {title: Not declared, like: beam, expect: none}
  ductile.beam-link-angle:
    - {title: Vertical, like: beam, member: {stirrup_angle: 90 deg}, expect: pass, actual: 90.00 deg, limit: 90.00 deg,
       boundary: true}
    - {title: Inclined, like: beam, member: {stirrup_angle: 60 deg}, expect: fail, actual: 60.00 deg, limit: 90.00 deg}
    - {title: No angle declared, like: beam, expect: none}
  ductile.beam-link-diameter:
    - {title: 8 mm, like: beam, expect: pass, actual: 8.000 mm, limit: 8.000 mm, boundary: true}
    - {title: 6 mm at mid-span, like: beam, member: {sections: {mid: {stirrups: 2L-6@90}}}, expect: fail,
       actual: 6.000 mm, limit: 8.000 mm, at: mid}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-hinge-shear:
    - {title: From the loads, like: beam, member: {loads: {dead: 15 kN/m, live: 10 kN/m}}, expect: pass,
       actual: 164.41 kN, limit: 182.29 kN, at: left}
    - {title: On the limit, like: beam, member: {gravity_shear: 104 kN}, expect: pass, actual: 182.16 kN,
       limit: 182.29 kN, boundary: true, at: right}
    - {title: Past it, like: beam, member: {gravity_shear: 106 kN}, expect: fail, actual: 184.16 kN, limit: 182.29 kN,
       at: right}
    - {title: The loads give more than the stated shear, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, gravity_shear: 50 kN}, expect: pass, actual: 164.41 kN,
       limit: 182.29 kN, at: left}
    - {title: Mild steel links, like: beam, member: {loads: {dead: 15 kN/m, live: 10 kN/m}, link_steel: Fe250},
       expect: fail, actual: 164.41 kN, limit: 109.81 kN, at: left}
    - {title: "Vertical links, as declared", like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, stirrup_angle: 90 deg}, expect: pass, actual: 164.41 kN,
       limit: 182.29 kN, at: left}
    - {title: Inclined links carry nothing, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, stirrup_angle: 60 deg}, expect: fail, actual: 164.41 kN,
       at: left, limit: 0.0 kN}
    - {title: Heavier top bars at the left, like: beam, member: {gravity_shear: 60 kN, sections: {left: {top: 4-25}}},
       expect: pass, actual: 174.81 kN, limit: 181.28 kN, at: left}
    - {title: Their far end, like: beam, member: {gravity_shear: 60 kN, sections: {left: {top: 4-25}}}, expect: pass,
       actual: 138.08 kN, limit: 182.29 kN, at: right}
    - {title: Reversed shear governs under light load, like: beam,
       member: {gravity_shear: 5 kN, sections: {left: {top: 4-25}}}, expect: pass, actual: 109.81 kN, limit: 182.29 kN,
       at: right}
    - {title: Mid-span takes the worse sway, like: beam, member: {gravity_shear: 60 kN, sections: {left: {top: 4-25}}},
       expect: pass, actual: 153.02 kN, limit: 183.1 kN, at: mid}
    - {title: Where the close links stop, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, stirrup_zone: 1.25 m, sections: {mid: {stirrups: 2L-8@200}}},
       expect: fail, actual: 121.28 kN, limit: 82.394 kN, at: mid}
    - {title: Close links that meet, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, stirrup_zone: 2.6 m, sections: {mid: {stirrups: 2L-8@200}}},
       expect: pass, actual: 78.156 kN, limit: 82.394 kN, at: mid}
    - {title: Their length decides, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, sections: {mid: {stirrups: 2L-8@200}}}, expect: unchecked,
       at: mid, says: stirrup_zone}
    - {title: No length would do, like: beam,
       member: {loads: {dead: 15 kN/m, live: 10 kN/m}, sections: {mid: {stirrups: 2L-8@220}}}, expect: fail,
       actual: 133.08 kN, limit: 74.903 kN, at: mid}
    - {title: The hinges alone are too much, like: beam, member: {stirrups: 2L-8@220}, expect: fail, actual: 78.156 kN,
       limit: 74.573 kN, at: left}
    - {title: No gravity load, like: beam, expect: unchecked, says: gravity_shear}
    - {title: A flange strengthens the sagging hinge, like: beam,
       member: {gravity_shear: 60 kN, support_width: 400 mm, flange: {shape: T, thickness: 120 mm, width: 1 m}},
       expect: pass, actual: 140.31 kN, limit: 182.29 kN, at: left}
    - {title: A flange of unknown width, like: beam,
       member: {gravity_shear: 60 kN, flange: {shape: T, thickness: 120 mm}}, expect: pass, actual: 140.65 kN,
       limit: 182.29 kN, at: left}
    - {title: Its width decides, like: beam, member: {gravity_shear: 103 kN, flange: {shape: T, thickness: 120 mm}},
       expect: unchecked, at: left, says: flange}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-hinge-stress:
    - {title: On the limit, like: beam, member: {gravity_shear: 342 kN}, expect: pass, actual: 3.0985 MPa,
       limit: 3.100 MPa, boundary: true}
    - {title: Past it, like: beam, member: {gravity_shear: 350 kN}, expect: fail, actual: 3.1575 MPa, limit: 3.100 MPa}
    - {title: No gravity load, like: beam, expect: unchecked}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-shear:
    - {title: On the limit, like: beam, member: {actions: {at: left, shear: 182 kN}}, expect: pass, actual: 182.0 kN,
       limit: 182.29 kN, boundary: true, at: left}
    - {title: The concrete does not help, like: beam, member: {actions: {at: left, shear: 190 kN}}, expect: fail,
       actual: 190.0 kN, limit: 182.29 kN, at: left}
    - {title: Service shear is factored, like: beam,
       member: {method: working_stress, actions: {at: left, shear: 130 kN}}, expect: fail, actual: 195.0 kN,
       limit: 182.29 kN, at: left}
    - {title: No shear given, like: beam, expect: unchecked}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-end-links:
    - {title: Six diameters of the smallest bar, like: beam, member: {stirrups: 2L-8@96}, expect: pass,
       actual: 96.00 mm, limit: 96.00 mm, boundary: true}
    - {title: 100 mm, like: beam, member: {bottom: 3-20, stirrups: 2L-8@110}, expect: fail, actual: 110.0 mm,
       limit: 100.0 mm}
    - {title: A quarter of d, like: beam, member: {depth: 400 mm}, expect: fail, actual: 90.00 mm, limit: 88.00 mm}
    - {title: The lesser d of the two faces, like: beam, member: {depth: 400 mm, bottom: 3-25}, expect: fail,
       actual: 90.00 mm, limit: 87.375 mm}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
  ductile.beam-end-zone:
    - {title: 2d, like: beam, member: {stirrup_zone: 908 mm}, expect: pass, actual: 908.0 mm, limit: 908.0 mm,
       boundary: true}
    - {title: Shorter, like: beam, member: {stirrup_zone: 850 mm}, expect: fail, actual: 850.0 mm, limit: 908.0 mm}
    - {title: A haunch needs more, like: beam, member: {stirrup_zone: 1 m, sections: {left: {depth: 700 mm}}},
       expect: fail, actual: 1000 mm, limit: 1308 mm}
    - {title: Not declared, like: beam, expect: none}
  ductile.beam-first-link:
    - {title: 50 mm, like: beam, member: {first_stirrup: 50 mm}, expect: pass, actual: 50.00 mm, limit: 50.00 mm,
       boundary: true}
    - {title: 75 mm, like: beam, member: {first_stirrup: 75 mm}, expect: fail, actual: 75.00 mm, limit: 50.00 mm}
    - {title: Not declared, like: beam, expect: none}
  ductile.beam-mid-links:
    - {title: Half of d, like: beam, member: {sections: {mid: {stirrups: 2L-8@226}}}, expect: pass, actual: 226.0 mm,
       limit: 226.0 mm, boundary: true}
    - {title: Wider, like: beam, member: {sections: {mid: {stirrups: 2L-8@250}}}, expect: fail, actual: 250.0 mm,
       limit: 226.0 mm}
    - {title: Zone II, like: beam, member: {seismic_zone: II}, expect: none}
