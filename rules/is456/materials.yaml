# Strengths and design stresses that every kind of member uses.
code: IS 456:2000

values:
  fck:
    title: Characteristic strength of concrete
    is: concrete
    notes:
      when: fck > greatest_usual_grade
      text: Above {greatest_usual_grade} the standard's design values may not hold (6.1); they are used as they stand.
  greatest_usual_grade:
    title: Highest grade for which the design values are meant
    clause: "6.1"
    is: 60 MPa
    was: {4: 55 MPa}
  fy_mild: {title: Yield stress of mild steel, clause: "5.6", is: 250 MPa}
  fy:
    title: Yield stress of the main bars
    is: min(steel.fy, fy_mild) if plain_bars else steel.fy
    notes:
      when: plain_bars and steel.fy > fy_mild
      text: The bars are marked R (plain round) and are taken as mild steel.
  deformed: {title: The main bars are deformed, clause: "26.2.1.1", is: fy > fy_mild}
  Es: {title: Modulus of steel, clause: "5.6.3", is: 200000 MPa}
  Ec: {title: Short-term modulus of concrete, clause: "6.2.3.1", is: 5000 * sqrt(fck * 1 MPa)}
  unit_weight: {title: Weight of reinforced concrete, clause: "19.2.1", is: 25 kN/m^3}
  agg: {title: Nominal size of the aggregate, clause: "5.3.3", is: "first(aggregate, 20 mm)"}
  gamma_f:
    title: Factor on dead and imposed load
    clause: {limit_state: Table 18, working_stress: "19.9"}
    is: 1.5 if limit_state else 1

  # Limit state of collapse
  epsilon_cu: {title: Ultimate strain of concrete in bending, clause: 38.1(b), is: "0.0035"}
  epsilon_c0: {title: Strain at which concrete reaches its design stress, clause: Fig 21, is: "0.002"}
  fcd: {title: Design stress of concrete, clause: Fig 21, is: 0.67 * fck / 1.5}
  concrete_curve:
    title: Design stress-strain curve of concrete
    clause: Fig 21
    is: parabola(fcd, epsilon_c0, epsilon_cu)
  fyd: {title: Design yield stress on the stress-strain curve, clause: Fig 23, is: fy / 1.15}
  steel_curve:
    title: Design stress-strain curve of the main bars
    clause: Fig 23
    is: cold_worked_steel(fyd, Es, fig_23a) if deformed else mild_steel(fyd, Es)

  # Working stress
  fck_tabulated:
    title: Grade at which Table 21 is read
    clause: Table 21
    is: fck if fck <= table_21_last else outside("a grade within Table 21; use the limit state method")
  table_21_last: {title: Last grade in Table 21, clause: Table 21, is: 60 MPa, was: {4: 55 MPa, 2: 50 MPa}}
  sigma_cbc:
    title: Permissible bending compression in concrete
    clause: B-2.1
    is: 'table_21(fck_tabulated, "bending")'
  sigma_cc: {title: Permissible direct compression in concrete, clause: B-2.1, is: 'table_21(fck_tabulated, "direct")'}
  m: {title: Modular ratio, clause: B-1.3, is: "first(modular_ratio, 280 MPa / (3 * sigma_cbc))"}
  sigma_st_thin:
    title: Permissible tension in bars of up to 20 mm
    clause: Table 22
    is:
      fy > 500 MPa: outside("a steel within Table 22, which ends at Fe500; use the limit state method")
      fy >= 500 MPa: 0.55 * fy
      fy >= 415 MPa: 230 MPa
      fy > fy_mild: min(fy / 2, 190 MPa)
      fy >= fy_mild: 140 MPa
      else: 0.9 * 140 MPa
  sigma_st_thick:
    title: Permissible tension in bars over 20 mm
    clause: Table 22
    is:
      deformed: sigma_st_thin
      fy >= fy_mild: 130 MPa
      else: 0.9 * 130 MPa
  thin_bar: {title: Largest mild steel bar with the higher permissible stress, clause: Table 22, is: 20 mm}
  sigma_sc:
    title: Permissible compression in column bars
    clause: Table 22
    is:
      fy > 500 MPa: outside("a steel within Table 22, which ends at Fe500; use the limit state method")
      fy >= 415 MPa: 190 MPa
      fy >= fy_mild: 130 MPa
      else: 0.9 * 130 MPa
  raised:
    title: The case has wind or earthquake, which raises the permissible stresses
    members: [beam, column]
    is: working_stress and first(case.seismic, false)
  increase:
    title: Increase of Tables 21 to 23 with wind or earthquake
    clause: B-2.3
    members: [beam, column]
    is: 4 / 3
    notes: The one-third increase of B-2.3 is taken, as the case is marked seismic.
  link_increase:
    title: Increase for shear steel, which stays within its own cap
    clause: B-2.3, B-5.4
    members: [beam, column]
    is: min(increase, 230 MPa / f_link)

  # Shear
  tau_c_max:
    title: Greatest shear stress, even with stirrups
    clause: {limit_state: "40.2.3", working_stress: B-5.2.3}
    is: table_20(fck) if limit_state else table_24(fck)
  fy_link_stated: {title: Yield stress stated for the links, is: "first(link_steel.fy, steel.fy)"}
  fy_link:
    title: Yield stress of the links
    members: [beam, column]
    is: min(fy_link_stated, fy_mild) if first(links.plain, false) else fy_link_stated
  f_link:
    title: Design stress of shear steel
    clause: {limit_state: "40.4", working_stress: "B-5.4, Table 22"}
    members: [beam, column]
    is:
      limit_state: 0.87 * min(fy_link, fy_link_cap)
      fy_link >= 415 MPa: 230 MPa
      fy_link > fy_mild: min(fy_link / 2, 190 MPa)
      fy_link >= fy_mild: 140 MPa
      else: 0.9 * 140 MPa
  fy_link_cap: {title: Greatest yield stress that counts in shear steel, clause: "40.4", is: 415 MPa}

  # Bond. Development length is Ld_per_phi times the bar's diameter.
  tau_bd_plain:
    title: Bond stress of plain bars in tension
    clause: {limit_state: "26.2.1.1", working_stress: B-2.1}
    is:
      working_stress: table_21(fck_tabulated, "bond")
      fck >= 20 MPa: bond_stress(fck)
      plain_concrete and fck >= 15 MPa: tau_bd_nominal
      else: outside("concrete of M20 or better, as 26.2.1.1 gives no bond stress below it")
  tau_bd_nominal:
    title: Bond stress of nominal steel in plain M15 concrete
    clause: "26.2.1"
    is: 1.0 MPa
    was: {4: 'outside("concrete of M20 or better, as 26.2.1.1 gives no bond stress below it")'}
  epoxy_factor:
    title: Factor on bond for epoxy-coated deformed bars
    clause: "26.2.1.1"
    is: "0.8"
    was: {4: "1"}
    notes: {when: epoxy_factor < 1, text: "Epoxy-coated bars are given {epoxy_factor} of the bond of a deformed bar."}
  # Mild and medium tensile bars (IS 432) are plain, and the strongest of them yield at 350 MPa.
  tau_bd:
    title: Design bond stress in tension
    clause: {limit_state: "26.2.1.1", working_stress: B-2.1.2}
    is:
      fy <= 350 MPa: tau_bd_plain
      epoxy_coated: 1.6 * epoxy_factor * tau_bd_plain
      else: 1.6 * tau_bd_plain
  tau_bd_compression:
    title: Design bond stress in compression
    clause: {limit_state: "26.2.1.1", working_stress: B-2.1}
    is: 1.25 * tau_bd
  bundle_factor:
    title: Increase of development length for bundled bars
    clause: "26.2.1.2"
    is: bundle_increase(bundle) if given(bundle) else 1
  sigma_s:
    title: Stress in a fully stressed tension bar
    clause: "26.2.1"
    is: 0.87 * fy if limit_state else sigma_st_thin
  Ld_per_phi:
    title: Development length in tension, in bar diameters
    symbol: Ld/φ
    clause: "26.2.1"
    is: bundle_factor * sigma_s / (4 * tau_bd)
  Ld_per_phi_thick:
    title: Development length in tension of a bar over 20 mm, in bar diameters
    symbol: Ld/φ
    clause: "26.2.1"
    is: Ld_per_phi if limit_state else bundle_factor * sigma_st_thick / (4 * tau_bd)
  Ldc_per_phi:
    title: Development length in compression, in bar diameters
    symbol: Ldc/φ
    clause: "26.2.1"
    is: bundle_factor * (0.87 * fy if limit_state else sigma_sc) / (4 * tau_bd_compression)

tables:
  bundle_increase:
    title: Factor on the development length of bundled bars
    clause: "26.2.1.2"
    axes: {name: bars, between: exact}
    rows: {1: 1, 2: 1.10, 3: 1.20, 4: 1.33}
