format: 1

# Which walls are special, and the properties that strength and reinforcement both read.
rules:
  - id: aci318.has_wall_forces
    title: There are forces on walls
    clause: Analysis result
    defines:
      name: has_wall_forces
      type: truth
      supply: Export the table Pier Forces, or list the walls with their pier_design_shear in the project file.
    results_for: [walls]
    inputs: [pier_results, Vu: pier_design_shear]
    formula: >-
      any(pier_results, over=[story, pier, case, station])
      or any(usable(Vu), over=[story, pier, code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: [[{pier: A, pier_major_shear: 1 kip}, {pier: B, pier_length: 9 ft}]], expect: yes}
      - {tables: [[{pier: A, Vu: 1 kip}, {pier: B, Vu: ""}]], expect: yes}
      - {given: {pier_length: 9 ft}, expect: no}

  - id: aci318.special_wall
    title: The wall is a special structural wall
    clause: {318-02 to 318-05: 21.2.1, 318-08 to 318-11: 21.1.1, 318-14 to 318-19: 18.2.1}
    defines: {name: special_wall, type: truth, ask: yes}
    per: [story, pier]
    inputs: [system, SDC]
    cases:
      - {when: usable(SDC) and SDC == "A", label: category A, formula: "false"}
      - when: not any(known(system), over=direction)
        incomplete: >-
          it is not known whether the walls are special; give system and SDC, or set special_wall to yes or no
      - when: any(matches(system, "*special concrete*wall,*ductile coupled*"), over=direction)
        label: by the system
        formula: "true"
        assume: the system has special concrete walls, so every wall is taken as one; set special_wall to no for the others
      - when: any(matches(system, "*masonry*,*plain*,*composite plate*"), over=direction)
        incomplete: >-
          walls of masonry, plain concrete or composite plates are not covered; set concrete_wall to no for those, and
          special_wall for the others
      - {when: 'SDC in ["B", "C"]', label: by the system and category, formula: "false"}
      - incomplete: in categories D to F a wall that resists earthquake must be special; set special_wall to yes or no
    verification: unconfirmed
    examples:
      - {given: {SDC: A, system: special concrete bearing wall}, expect: no}
      - {given: {SDC: C}, expect: incomplete}
      - {given: {"system[X]": SMF, "system[Y]": dual SMF with special concrete wall}, expect: yes}
      - {given: {"system[X]": ductile coupled wall}, expect: yes}
      - {given: {"system[X]": SMF, "system[Y]": ordinary masonry bearing wall, SDC: B}, expect: incomplete}
      - {given: {system: OCBF, SDC: C}, expect: no}
      - {given: {system: concrete SMF, SDC: D}, expect: incomplete}
      - {given: {system: OCBF, SDC: B}, expect: no}

  - id: aci318.special_wall_loading
    title: The loading is an earthquake on a special wall
    clause: {318-02 to 318-11: 9.3.4, 318-14 to 318-19: 21.2.4}
    defines: {name: special_wall_loading, type: truth}
    per: [story, pier, code_combination, case, station]
    inputs: [special_wall, Vu: pier_design_shear, load: combined_as, no_earthquake: case_without_earthquake]
    rows: [Vu]
    cases:
      - {when: not special_wall, label: an ordinary wall, formula: "false"}
      - {when: usable(load) and load == "seismic", label: a seismic combination, formula: "true"}
      - {when: known(no_earthquake), label: as you state, formula: not no_earthquake}
      - {when: usable(load) and load == "wind", label: a wind combination, formula: "false"}
      - formula: "true"
        assume: a combination on a special wall is taken to hold earthquake load unless case_without_earthquake says not
    verification: mechanics
    examples:
      - {given: {special_wall: no}, expect: no}
      - {given: {special_wall: yes, no_earthquake: yes}, expect: no}
      - {given: {special_wall: yes, load: wind}, expect: no}
      - {given: {special_wall: yes, load: seismic}, expect: yes}
      - {given: {special_wall: yes}, expect: yes}
      - {given: {special_wall: yes, load: seismic, no_earthquake: yes}, expect: yes}

  - id: aci318.wall_aspect_ratio
    title: Height of the wall over its length
    clause: {318-02 to 318-05: 21.7.4.2, 318-08 to 318-11: 21.9.4.2, 318-14 to 318-19: 18.10.4.2}
    defines: {name: wall_aspect_ratio, symbol: r_w, above: 0, usual: [0.1, 40]}
    per: [story, pier]
    inputs: [hw: pier_height, lw: pier_length]
    formula: hw / lw
    note: For a segment between openings, give the greater of the whole wall's ratio and the segment's.
    verification: {status: two sources, source: the 318-14 text on UpCodes and published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11]}
    examples:
      - {given: {hw: 92 ft, lw: 28 ft}, expect: 3.2857}

  - id: aci318.lightweight_factor
    title: Factor for lightweight concrete
    clause: {318-02 to 318-05: 11.2.1.2, 318-08 to 318-11: 8.6.1, 318-14 to 318-19: 19.2.4}
    defines: {name: lightweight_factor, symbol: lambda, at_least: 0.75, at_most: 1}
    per: [story, pier]
    inputs: [pier_lightweight]
    cases:
      - when: pier_lightweight
        formula: 0.75
        assume: lightweight concrete is taken as all-lightweight; give lightweight_factor for another mix
      - {label: normal weight, formula: 1}
    verification: unconfirmed
    examples:
      - {given: {pier_lightweight: yes}, expect: 0.750}
      - {given: {pier_lightweight: no}, expect: 1.000}
      - {expect: incomplete}

  - id: aci318.root_strength
    title: Square root of the concrete strength, for shear
    clause: {318-02 to 318-11: 11.1.2, 318-14 to 318-19: 22.5.3.1}
    defines: {name: root_fc, unit: psi}
    per: [story, pier]
    inputs: [fc: pier_fc in psi]
    formula: min(sqrt(fc), 100) * 1 psi
    verification: {status: one source, source: published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11, 318-14]}
    examples:
      - {given: {pier_fc: 4000 psi}, expect: 63.246 psi}
      - {given: {pier_fc: 12 ksi}, expect: 100.0 psi}

  - id: aci318.horizontal_bar_area
    title: Area of one horizontal bar
    clause: ASTM A615
    defines: {name: horizontal_bar_area, symbol: A_b, unit: in^2, above: 0, at_most: 4 in^2, usual: [0.04 in^2, 1.6 in^2]}
    per: [story, pier]
    inputs: [bar: horizontal_bar]
    table: &areas
      by: [bar]
      rows:
        - [No. 3, 0.11 in^2]
        - [No. 4, 0.20 in^2]
        - [No. 5, 0.31 in^2]
        - [No. 6, 0.44 in^2]
        - [No. 7, 0.60 in^2]
        - [No. 8, 0.79 in^2]
        - [No. 9, 1.00 in^2]
        - [No. 10, 1.27 in^2]
        - [No. 11, 1.56 in^2]
    note: &areas_note Each is the area of the nominal diameter, to two decimals. For a metric bar, give the area.
    verification: mechanics
    examples: &area_examples
      - tables:
          - [{pier: A, bar: "#3"}, {pier: B, bar: "#4"}, {pier: C, bar: "#5"}, {pier: D, bar: "#6"}, {pier: E, bar: "#7"},
             {pier: F, bar: "#8"}, {pier: G, bar: "#9"}, {pier: H, bar: "#10"}, {pier: I, bar: No. 11}]
        expect: [0.11 in^2, 0.20 in^2, 0.31 in^2, 0.44 in^2, 0.60 in^2, 0.79 in^2, 1.00 in^2, 1.27 in^2, 1.56 in^2]

  - id: aci318.vertical_bar_area
    title: Area of one vertical bar
    clause: ASTM A615
    defines: {name: vertical_bar_area, symbol: A_b, unit: in^2, above: 0, at_most: 4 in^2, usual: [0.04 in^2, 1.6 in^2]}
    per: [story, pier]
    inputs: [bar: vertical_bar]
    table: *areas
    note: *areas_note
    verification: mechanics
    examples: *area_examples

  - id: aci318.horizontal_steel_ratio
    title: Ratio of horizontal reinforcement
    clause: &notation {318-02 to 318-19: Notation}
    defines: {name: horizontal_steel_ratio, symbol: rho_t, at_least: 0, at_most: 0.08, usual: [0.001, 0.02]}
    per: [story, pier]
    inputs: [n: curtains, Ab: horizontal_bar_area, s: horizontal_bar_spacing, h: pier_thickness]
    formula: n * Ab / (h * s)
    verification: mechanics
    examples: &ratio_examples
      - {given: {n: 2, Ab: 0.31 in^2, s: 12 in, h: 12 in}, expect: 0.004306, source: Sloan-Kettering report}

  - id: aci318.vertical_steel_ratio
    title: Ratio of vertical reinforcement
    clause: *notation
    defines: {name: vertical_steel_ratio, symbol: rho_l, at_least: 0, at_most: 0.08, usual: [0.001, 0.04]}
    per: [story, pier]
    inputs: [n: curtains, Ab: vertical_bar_area, s: vertical_bar_spacing, h: pier_thickness]
    formula: n * Ab / (h * s)
    verification: mechanics
    examples: *ratio_examples

  - id: aci318.shear_steel_stress
    title: Yield stress that may be used for shear
    clause: {318-02 to 318-05: 11.5.2, 318-08 to 318-11: 11.4.2, 318-14: Table 20.2.2.4a}
    defines: {name: shear_steel_stress, symbol: f_yt, unit: ksi}
    per: [story, pier]
    inputs: [fy: rebar_fy]
    formula: min(fy, 60 ksi)
    verification: unconfirmed
    examples:
      - {given: {fy: 40 ksi}, expect: 40 ksi}
      - {given: {fy: 80 ksi}, expect: 60 ksi}

  - id: aci318.shear_steel_stress
    title: Yield stress that may be used for shear
    clause: {318-19: Table 20.2.2.4(a)}
    defines: shear_steel_stress
    per: [story, pier]
    inputs: [fy: rebar_fy, special_wall]
    formula: min(fy, 100 ksi if special_wall else 60 ksi)
    verification: unconfirmed
    examples:
      - {given: {fy: 80 ksi, special_wall: no}, expect: 60 ksi}
      - {given: {fy: 80 ksi, special_wall: yes}, expect: 80 ksi}
      - {given: {fy: 120 ksi, special_wall: yes}, expect: 100 ksi}

  - id: aci318.wall_is_loaded
    title: The wall has a shear, from the export or from you
    clause: &required {318-02 to 318-11: "9.2", 318-14 to 318-19: "11.4"}
    defines: {name: wall_is_loaded, type: truth}
    per: [story, pier]
    inputs: [V: pier_major_shear, Vu: pier_design_shear]
    formula: any(usable(V), over=[case, station]) or any(usable(Vu), over=[code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: [[{pier: A, case: U, V: 1 kip}, {pier: A, case: W, V: ""}]], expect: yes}
      - {tables: [[{pier: A, case: U, Vu: 1 kip}]], expect: yes}
      - {expect: no}
      - {tables: [[{pier: A, case: U, Vu: 1 kip}, {pier: A, case: W, Vu: ""}]], expect: yes}

  - id: aci318.wall_forces
    title: Design forces of the wall
    clause: *required
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [concrete_wall, lw: pier_length, wall_is_loaded]
    applies: concrete_wall and known(lw)
    criterion: wall_is_loaded
    on_failure: incomplete
    message: it has no shear; export its Pier Forces, give pier_design_shear, or set concrete_wall to no for it
    verification: mechanics
    examples:
      - tables: &walls
          - - {pier: A, lw: 9 ft, pier_design_shear: 1 kip}
            - {pier: B, lw: 9 ft}
            - {pier: C, lw: 9 ft, concrete_wall: no}
            - {pier: D, curtains: 2}
        expect: [pass, incomplete, not_applicable, not_applicable]

  - id: aci318.checked_wall
    title: The pier is a concrete wall with a shear
    clause: *required
    defines: {name: checked_wall, type: truth}
    per: [story, pier]
    inputs: [concrete_wall, lw: pier_length, wall_is_loaded]
    formula: concrete_wall and (wall_is_loaded or not known(lw))
    note: A wall that has a length and no forces is reported once, by aci318.wall_forces.
    verification: mechanics
    examples:
      - {tables: *walls, expect: [yes, no, no, yes]}

  - id: aci318.wall_proportions
    title: Proportions of the pier as a wall
    clause: {318-02 to 318-08: Definitions, 318-11: 21.9.8, 318-14 to 318-19: 18.10.8}
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [checked_wall, special_wall, lw: pier_length, h: pier_thickness, r_w: wall_aspect_ratio]
    applies: checked_wall
    cases:
      - when: lw <= 6 * h and special_wall and r_w >= 2
        label: a wall pier
        criterion: "false"
        on_failure: incomplete
        message: a special wall this short in plan is a wall pier, whose design shear and hoops are not covered
      - criterion: lw > 3 * h
        on_failure: incomplete
        message: a pier no longer than three times its thickness is a column, which is not covered
    note: The editions before 318-11 leave wall piers to the building code. The later definitions are used for them.
    verification: {status: one source, source: published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11, 318-14]}
    examples:
      - {given: {checked_wall: yes, special_wall: yes, lw: 60 in, h: 10 in, r_w: 2}, expect: incomplete}
      - {given: {checked_wall: yes, special_wall: yes, lw: 61 in, h: 10 in, r_w: 2}, expect: pass}
      - {given: {checked_wall: yes, special_wall: yes, lw: 60 in, h: 10 in, r_w: 1.99}, expect: pass}
      - {given: {checked_wall: yes, special_wall: no, lw: 31 in, h: 10 in}, expect: pass}
      - {given: {checked_wall: yes, special_wall: no, lw: 30 in, h: 10 in}, expect: incomplete}

  - id: aci318.concrete_strength
    title: Least strength of the concrete
    clause: {318-02 to 318-05: 5.1.1 and 21.2.4, 318-08 to 318-11: 5.1.1 and 21.1.4, 318-14 to 318-19: Table 19.2.1.1}
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [checked_wall, special_wall, fc: pier_fc, fy: rebar_fy]
    applies: checked_wall
    criterion: fc >= (2500 psi if not special_wall else 5000 psi if fy > 80 ksi else 3000 psi)
    message: A wall needs 2500 psi, a special wall 3000 psi, and one with bars above Grade 80 needs 5000 psi.
    verification: unconfirmed
    examples:
      - {given: {checked_wall: yes, special_wall: no, fc: 2500 psi}, expect: pass}
      - {given: {checked_wall: yes, special_wall: no, fc: 2499 psi}, expect: fail}
      - {given: {checked_wall: yes, special_wall: yes, fc: 3000 psi, fy: 80 ksi}, expect: pass}
      - {given: {checked_wall: yes, special_wall: yes, fc: 2999 psi, fy: 60 ksi}, expect: fail}
      - {given: {checked_wall: yes, special_wall: yes, fc: 4999 psi, fy: 81 ksi}, expect: fail}
      - {given: {checked_wall: yes, special_wall: yes, fc: 5000 psi, fy: 100 ksi}, expect: pass}

  - id: aci318.special_wall_detailing
    title: What else a special wall needs
    clause: {318-02 to 318-05: 21.7, 318-08 to 318-11: 21.9, 318-14 to 318-19: "18.10"}
    topic: walls
    quiet: yes
    inputs: [checked_wall, special_wall]
    criterion: not any(checked_wall and usable(special_wall) and special_wall, over=[story, pier])
    on_failure: notice
    message: Flexure, boundary elements, coupling beams, splices and construction joints are not checked.
    verification: mechanics
    examples:
      - {given: {checked_wall: yes}, tables: [[{pier: A, special_wall: yes}, {pier: B, special_wall: no}]], expect: notice}
      - {given: {checked_wall: yes, special_wall: no}, expect: pass}
