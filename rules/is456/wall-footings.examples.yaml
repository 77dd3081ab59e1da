# Expected values are model-computed, by numerical integration apart from these rules.
specimens:
  strip: {type: wall_footing, concrete: M20, steel: Fe415, cover: 50 mm, bearing_capacity: 150 kPa, width: 2 m,
    depth: 350 mm, wall: {thickness: 300 mm, material: masonry}, service: {axial: 250 kN/m}, bars: 12@150,
    distribution: 10@175}

examples:
  footing.min-distribution:
    - {title: Deformed bars, like: strip, expect: pass, actual: 448.8 mm^2/m, limit: 420.0 mm^2/m}
    - {title: On the limit, like: strip, member: {distribution: 10@186.5}, expect: pass, actual: 421.1 mm^2/m,
       limit: 420.0 mm^2/m, boundary: true}
    - {title: Too light, like: strip, member: {distribution: 8@200}, expect: fail, actual: 251.3 mm^2/m,
       limit: 420.0 mm^2/m}
    - {title: Mean depth of a slope, like: strip, member: {edge_depth: 150 mm}, expect: pass, actual: 448.8 mm^2/m,
       limit: 318.0 mm^2/m}
    - {title: Not given, like: strip, member: {distribution: null}, expect: unchecked}
    - {title: Plain concrete, like: strip, member: {plain: true}, expect: none}

  footing.distribution-spacing:
    - {title: Close bars, like: strip, expect: pass, actual: 175.0 mm, limit: 300.0 mm}
    - {title: On the limit, like: strip, member: {distribution: 16@300}, expect: pass, actual: 300.0 mm,
       limit: 300.0 mm, boundary: true}
    - {title: Too wide, like: strip, member: {distribution: 16@320}, expect: fail, actual: 320.0 mm, limit: 300.0 mm}
    - {title: Before Amendment 3, like: strip, member: {distribution: 16@320}, amendments: 2, expect: pass,
       actual: 320.0 mm, limit: 450.0 mm}
    - {title: Five depths, like: strip, member: {effective_depth: 55 mm}, expect: pass, actual: 175.0 mm,
       limit: 275.0 mm}
    - {title: Plain concrete, like: strip, member: {plain: true}, expect: none}

  footing.soil-pressure:
    - {title: A metre of wall, like: strip, expect: pass, actual: 133.8 kPa, limit: 150.0 kPa}
    - {title: Lift-off, like: strip, member: {service: {axial: 100 kN/m, moment: 60 kNm/m}}, expect: fail,
       actual: 160.1 kPa, limit: 150.0 kPa}
    - {title: Sloped, like: strip, member: {edge_depth: 150 mm}, expect: pass, actual: 131.6 kPa, limit: 150.0 kPa}

  footing.flexure:
    - {title: Halfway into a masonry wall, like: strip, expect: fail, actual: 80.21 kN*m, limit: 75.71 kN*m}
    - {title: At the face of a concrete wall, like: strip, member: {wall: {thickness: 300 mm, material: concrete}},
       expect: pass, actual: 67.73 kN*m, limit: 75.71 kN*m}
    - {title: Sloped, like: strip, member: {edge_depth: 150 mm, depth: 450 mm}, expect: pass, actual: 80.21 kN*m,
       limit: 103.0 kN*m}
    - {title: With a moment, like: strip, member: {service: {axial: 100 kN/m, moment: 60 kNm/m}}, expect: fail,
       actual: 79.47 kN*m, limit: 75.71 kN*m}
    - {title: Passes only if the wall is concrete, like: strip, member: {wall: {thickness: 300 mm}}, expect: unchecked,
       says: wall.material}

  footing.one-way-shear:
    - {title: At d from the wall, like: strip, expect: pass, actual: 0.3546 MPa, limit: 0.3631 MPa}
    - {title: Sloped, like: strip, member: {edge_depth: 150 mm, depth: 450 mm}, expect: pass, actual: 0.3354 MPa,
       limit: 0.3820 MPa}

  footing.development:
    - {title: From within a masonry wall, like: strip, member: {width: 1.4 m}, expect: pass, actual: 575.0 mm,
       limit: 564.1 mm}
    - {title: From the face of a concrete wall, like: strip,
       member: {width: 1.4 m, wall: {thickness: 300 mm, material: concrete}}, expect: fail, actual: 500.0 mm,
       limit: 564.1 mm}
    - {title: Passes only if the wall is masonry, like: strip, member: {width: 1.4 m, wall: {thickness: 300 mm}},
       expect: unchecked, says: wall.material}
