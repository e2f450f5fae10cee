format: 1

# The least distributed reinforcement of a cast-in-place wall, under its most demanding combination.
rules:
  - id: aci318.wall_in_high_shear
    title: The shear calls for the larger minimum of reinforcement
    clause: {318-02 to 318-05: 11.10.8 and 21.7.2.1, 318-08 to 318-11: 11.9.8 and 21.9.2.1, 318-14 to 318-19: 11.6.2 and 18.10.2.1}
    defines: {name: wall_in_high_shear, type: truth}
    per: [story, pier]
    inputs:
      [V: pier_design_shear, phi: wall_shear_factor, Vc: wall_concrete_shear, special_wall, lam: lightweight_factor,
       root_fc, Av: wall_shear_area]
    formula: >-
      any(abs(V) > 0.5 * phi * Vc or special_wall and abs(V) > lam * root_fc * Av, over=[code_combination, case, station])
    note: A special wall is held to both thresholds in every edition.
    verification: &confirmed {status: two sources, source: published notes on 318-19 and SI codes that follow 318-08 and 318-11}
    examples:
      - {given: {V: 75 kip, phi: 0.75, Vc: 200 kip, special_wall: no}, expect: no}
      - {given: {phi: 0.75, Vc: 200 kip, special_wall: no}, tables: [[{case: U, V: 76 kip}, {case: V, V: 1 kip}]], expect: yes}
      - {given: {V: 56 kip, phi: 0.75, Vc: 200 kip, special_wall: yes, lam: 0.8, root_fc: 70 psi, Av: 1000 in^2}, expect: no}
      - {given: {V: 57 kip, phi: 0.75, Vc: 200 kip, special_wall: yes, lam: 0.8, root_fc: 70 psi, Av: 1000 in^2}, expect: yes}
      - {given: {V: -76 kip, phi: 0.75, Vc: 200 kip, special_wall: no}, expect: yes}
      - {given: {V: -57 kip, phi: 0.75, Vc: 200 kip, special_wall: yes, lam: 0.8, root_fc: 70 psi, Av: 1000 in^2}, expect: yes}

  - id: aci318.horizontal_reinforcement
    title: Least horizontal reinforcement
    clause: {318-02 to 318-05: 11.10.9.2 and 14.3.3, 318-08 to 318-11: 11.9.9.2 and 14.3.3, 318-14 to 318-19: 11.6}
    topic: walls
    per: [story, pier]
    inputs: [checked_wall, high: wall_in_high_shear, rho_t: horizontal_steel_ratio, Ab: horizontal_bar_area, fy: rebar_fy]
    applies: checked_wall
    otherwise: &no_wall not a concrete wall with forces
    cases:
      - {when: high, label: high shear, criterion: 0.0025 <= rho_t, message: &more It needs larger or closer bars.}
      - when: &small_bars Ab <= 0.31 in^2 and fy >= 60 ksi
        label: low shear, with small bars of Grade 60 or more
        criterion: 0.0020 <= rho_t
        message: *more
      - {label: low shear, criterion: 0.0025 <= rho_t, message: *more}
    verification: *confirmed
    examples:
      - {given: {checked_wall: yes, high: yes, rho_t: 0.004306}, expect: pass, ratio: 0.58, source: Sloan-Kettering report}
      - {given: {checked_wall: yes, high: yes, rho_t: 0.00249}, expect: fail}
      - {given: {checked_wall: yes, high: no, rho_t: 0.002, Ab: 0.31 in^2, fy: 60 ksi}, expect: pass, ratio: 1}
      - {given: {checked_wall: yes, high: no, rho_t: 0.002, Ab: 0.32 in^2, fy: 60 ksi}, expect: fail, ratio: 1.25}
      - {given: {checked_wall: yes, high: no, rho_t: 0.002, Ab: 0.31 in^2, fy: 59 ksi}, expect: fail, ratio: 1.25}

  - id: aci318.least_vertical_ratio
    title: Least ratio of vertical reinforcement
    clause: &vertical {318-02 to 318-05: 11.10.9.4 and 14.3.2, 318-08 to 318-11: 11.9.9.4 and 14.3.2, 318-14 to 318-19: 11.6}
    defines: {name: least_vertical_ratio, symbol: rho_min}
    per: [story, pier]
    inputs:
      [high: wall_in_high_shear, rho_t: horizontal_steel_ratio, rho_req: required_horizontal_ratio, r_w: wall_aspect_ratio,
       Ab: vertical_bar_area, fy: rebar_fy]
    cases:
      - when: high and max(rho_req, over=[code_combination, case, station]) > 0.0025
        label: high shear, beyond the least horizontal steel
        formula: >-
          max(0.0025, min(0.0025 + 0.5 * max(0, 2.5 - r_w) * (rho_t - 0.0025), max(rho_req, over=[code_combination, case, station])))
      - {when: high, label: high shear, formula: 0.0025}
      - {when: *small_bars, label: "low shear, with small bars of Grade 60 or more", formula: 0.0012}
      - {label: low shear, formula: 0.0015}
    note: The equation takes the horizontal steel that is there. Its result need not exceed what strength needs.
    verification: *confirmed
    examples:
      - {given: {high: yes, rho_t: 0.0045, r_w: 1}, tables: [[{case: U, rho_req: 0.0044}, {case: V, rho_req: 0.001}]], expect: 0.004000}
      - {given: {high: yes, rho_t: 0.0045, r_w: 1, rho_req: 0.0026}, expect: 0.002600}
      - {given: {high: yes, rho_t: 0.0045, r_w: 3, rho_req: 0.004}, expect: 0.002500}
      - {given: {high: yes, rho_t: 0.002, r_w: 1, rho_req: 0.004}, expect: 0.002500}
      - {given: {high: yes, rho_req: 0.0025}, expect: 0.002500}
      - {given: {high: no, Ab: 0.31 in^2, fy: 60 ksi}, expect: 0.001200}
      - {given: {high: no, Ab: 0.32 in^2, fy: 60 ksi}, expect: 0.001500}
      - {given: {high: no, Ab: 0.31 in^2, fy: 59 ksi}, expect: 0.001500}

  - id: aci318.vertical_reinforcement
    title: Least vertical reinforcement
    clause: *vertical
    topic: walls
    per: [story, pier]
    inputs: [checked_wall, rho_min: least_vertical_ratio, rho_l: vertical_steel_ratio]
    applies: checked_wall
    otherwise: *no_wall
    criterion: rho_min <= rho_l
    message: *more
    verification: *confirmed
    examples:
      - {given: {checked_wall: yes, rho_min: 0.0025, rho_l: 0.0025}, expect: pass, ratio: 1}
      - {given: {checked_wall: yes, rho_min: 0.0025, rho_l: 0.0024}, expect: fail}

  - id: aci318.squat_wall_reinforcement
    title: Vertical against horizontal steel in a squat special wall
    clause: {318-02 to 318-05: 21.7.4.3, 318-08 to 318-11: 21.9.4.3, 318-14 to 318-19: 18.10.4.3}
    topic: walls
    per: [story, pier]
    inputs: [checked_wall, special_wall, r_w: wall_aspect_ratio, rho_t: horizontal_steel_ratio, rho_l: vertical_steel_ratio]
    applies: checked_wall and special_wall and r_w <= 2
    otherwise: not a special wall whose height is at most twice its length
    criterion: rho_t <= rho_l
    message: It needs larger or closer vertical bars.
    verification: {status: two sources, source: the 318-14 text on UpCodes and published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11]}
    examples:
      - {given: {checked_wall: yes, special_wall: yes, r_w: 2, rho_t: 0.004, rho_l: 0.004}, expect: pass}
      - {given: {checked_wall: yes, special_wall: yes, r_w: 2, rho_t: 0.004, rho_l: 0.0039}, expect: fail}
      - {given: {checked_wall: yes, special_wall: yes, r_w: 2.01, rho_t: 0.004, rho_l: 0.004}, expect: not_applicable}
      - {given: {checked_wall: yes, special_wall: no, r_w: 2, rho_t: 0.004, rho_l: 0.004}, expect: not_applicable}

  - id: aci318.wall_needs_close_bars
    title: The wall's length limits the spacing of its bars
    clause: {318-02 to 318-05: 11.10.8, 318-08 to 318-11: 11.9.8}
    defines: {name: wall_needs_close_bars, type: truth}
    per: [story, pier]
    inputs: [wall_in_high_shear]
    formula: wall_in_high_shear
    verification: unconfirmed
    examples:
      - {given: {wall_in_high_shear: yes}, expect: yes}

  - id: aci318.wall_needs_close_bars
    title: The wall's length limits the spacing of its bars
    clause: {318-14 to 318-19: 11.7.2.1 and 11.7.3.1}
    defines: wall_needs_close_bars
    per: [story, pier]
    inputs: [rho_req: required_horizontal_ratio]
    formula: any(rho_req > 0, over=[code_combination, case, station])
    verification: &notes {status: one source, source: published notes on 318-19, unconfirmed: [318-14]}
    examples:
      - {tables: [[{case: U, rho_req: 0.0001}, {case: V, rho_req: 0}]], expect: yes}
      - {given: {rho_req: 0}, expect: no}

  - id: aci318.horizontal_bar_spacing
    title: Spacing of the horizontal bars
    clause: {318-02 to 318-05: 11.10.9.3 and 14.3.5, 318-08 to 318-11: 11.9.9.3 and 14.3.5, 318-14 to 318-19: 11.7.3.1}
    topic: walls
    per: [story, pier]
    inputs: [checked_wall, close: wall_needs_close_bars, s: horizontal_bar_spacing, h: pier_thickness, lw: pier_length]
    applies: checked_wall
    otherwise: *no_wall
    cases:
      - {when: close, label: as shear reinforcement, criterion: "s <= min(3 * h, 18 in, lw / 5)", message: &closer It needs closer bars.}
      - &any_wall {criterion: "s <= min(3 * h, 18 in)", message: *closer}
    verification: &notes_only {status: one source, source: published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11, 318-14]}
    examples:
      - {given: {checked_wall: yes, close: yes, s: 12 in, h: 8 in, lw: 60 in}, expect: pass, ratio: 1}
      - &thin {given: {checked_wall: yes, close: yes, s: 15.1 in, h: 5 in, lw: 200 in}, expect: fail, ratio: 1.0067}
      - &wide {given: {checked_wall: yes, close: yes, s: 18.1 in, h: 8 in, lw: 200 in}, expect: fail, ratio: 1.0056}
      - &light {given: {checked_wall: yes, close: no, s: 18 in, h: 8 in, lw: 40 in}, expect: pass, ratio: 1}
      - &light_thin {given: {checked_wall: yes, close: no, s: 15.1 in, h: 5 in, lw: 60 in}, expect: fail, ratio: 1.0067}

  - id: aci318.vertical_bar_spacing
    title: Spacing of the vertical bars
    clause: {318-02 to 318-05: 11.10.9.5 and 14.3.5, 318-08 to 318-11: 11.9.9.5 and 14.3.5, 318-14 to 318-19: 11.7.2.1}
    topic: walls
    per: [story, pier]
    inputs: [checked_wall, close: wall_needs_close_bars, s: vertical_bar_spacing, h: pier_thickness, lw: pier_length]
    applies: checked_wall
    otherwise: *no_wall
    cases:
      - {when: close, label: as shear reinforcement, criterion: "s <= min(3 * h, 18 in, lw / 3)", message: *closer}
      - *any_wall
    verification: *notes_only
    examples:
      - {given: {checked_wall: yes, close: yes, s: 12 in, h: 8 in, lw: 36 in}, expect: pass, ratio: 1}
      - *thin
      - *wide
      - *light
      - *light_thin

  - id: aci318.slender_special_wall
    title: The wall needs two curtains for its height alone
    clause: {318-02 to 318-05: 21.7.2.2, 318-08 to 318-11: 21.9.2.2}
    defines: {name: slender_special_wall, type: truth}
    per: [story, pier]
    formula: "false"
    verification: unconfirmed
    examples:
      - {expect: no}

  - id: aci318.slender_special_wall
    title: The wall needs two curtains for its height alone
    clause: {318-14 to 318-19: 18.10.2.2}
    defines: slender_special_wall
    per: [story, pier]
    inputs: [special_wall, r_w: wall_aspect_ratio]
    formula: special_wall and r_w >= 2
    verification: *notes
    examples:
      - {given: {special_wall: yes, r_w: 2}, expect: yes}
      - {given: {special_wall: yes, r_w: 1.99}, expect: no}

  - id: aci318.wall_curtains
    title: Number of curtains of bars
    clause: {318-02 to 318-05: 14.3.4 and 21.7.2.2, 318-08 to 318-11: 14.3.4 and 21.9.2.2, 318-14 to 318-19: 11.7.2.3 and 18.10.2.2}
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs:
      [checked_wall, n: curtains, h: pier_thickness, basement_wall, special_wall, slender: slender_special_wall,
       V: pier_design_shear, lam: lightweight_factor, root_fc, Av: wall_shear_area]
    applies: checked_wall and n < 2
    otherwise: not a wall with one curtain
    cases:
      - {when: h > 10 in and not basement_wall, criterion: "false", message: A wall thicker than 10 in needs two curtains.}
      - {when: slender, criterion: "false", message: A special wall at least twice as tall as it is long needs two curtains.}
      - when: special_wall
        criterion: max(abs(V), over=[code_combination, case, station]) <= 2 * lam * root_fc * Av
        message: A special wall with this much shear needs two curtains.
      - criterion: "true"
    verification: *notes_only
    examples:
      - {given: {checked_wall: yes, n: 1, h: 10 in, special_wall: no}, expect: pass}
      - {given: {checked_wall: yes, n: 1, h: 10.1 in, special_wall: no}, expect: fail}
      - {given: {checked_wall: yes, n: 1, h: 12 in, special_wall: no, basement_wall: yes}, expect: pass}
      - {given: {checked_wall: yes, n: 2, h: 12 in, special_wall: no}, expect: not_applicable}
      - {given: {checked_wall: yes, n: 1, h: 10 in, special_wall: no, slender: yes}, expect: fail}
      - given: {checked_wall: yes, n: 1, h: 10 in, special_wall: yes, slender: no, lam: 0.8, root_fc: 70 psi, Av: 1000 in^2}
        tables: [[{case: U, V: 113 kip}, {case: V, V: 1 kip}]]
        expect: fail
        ratio: 1.009
      - given: {checked_wall: yes, n: 1, h: 10 in, special_wall: yes, slender: no, lam: 0.8, root_fc: 70 psi, Av: 1000 in^2, V: -113 kip}
        expect: fail
