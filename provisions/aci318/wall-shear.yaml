format: 1

# Shear in the plane of a wall. Through 318-14 an ordinary wall works on h d; a special wall, and any wall
# under 318-19, works on its whole web.
rules:
  - id: aci318.wall_effective_depth
    title: Effective depth of the wall
    clause: {318-02 to 318-05: 11.10.4, 318-08 to 318-11: 11.9.4, 318-14: 11.5.4.2}
    defines: {name: wall_effective_depth, symbol: d, unit: in, above: 0}
    per: [story, pier]
    inputs: [lw: pier_length]
    formula: 0.8 * lw
    note: A larger depth may be given where strain compatibility shows it.
    verification: {status: one source, source: the 318-14 text on UpCodes}
    examples:
      - {given: {lw: 168 in}, expect: 134.4 in}

  - id: aci318.wall_shear_area
    title: Area that resists shear
    clause: &both {318-02 to 318-05: 11.10 and 21.7.4, 318-08 to 318-11: 11.9 and 21.9.4, 318-14: 11.5.4 and 18.10.4}
    defines: {name: wall_shear_area, symbol: A_v, unit: in^2}
    per: [story, pier]
    inputs: [special_wall, h: pier_thickness, lw: pier_length, d: wall_effective_depth]
    cases:
      - {when: special_wall, label: a special wall, formula: h * lw}
      - {when: d > lw, incomplete: wall_effective_depth is more than the wall's length}
      - {label: an ordinary wall, formula: h * d}
    verification: &older {status: two sources, source: the 318-14 text on UpCodes and SI codes that follow 318-08 and 318-11}
    examples:
      - {given: {special_wall: yes, h: 12 in, lw: 168 in}, expect: 2016 in^2}
      - {given: {special_wall: no, h: 12 in, lw: 168 in}, expect: 1612.8 in^2}
      - {given: {special_wall: no, h: 12 in, lw: 168 in, d: 169 in}, expect: incomplete}

  - id: aci318.wall_shear_area
    title: Area that resists shear
    clause: &both_19 {318-19: 11.5.4.3 and 18.10.4.1}
    defines: wall_shear_area
    per: [story, pier]
    inputs: [h: pier_thickness, lw: pier_length]
    formula: h * lw
    verification: &newer {status: two sources, source: published notes on 318-19 and an open-source implementation}
    examples:
      - {given: {h: 12 in, lw: 168 in}, expect: 2016 in^2}

  - id: aci318.wall_shear_coefficient
    title: Coefficient of the concrete's share, without net tension
    clause: *both
    defines: {name: wall_shear_coefficient, symbol: alpha_c}
    per: [story, pier]
    inputs: [special_wall, r_w: wall_aspect_ratio]
    cases:
      - {when: not special_wall, label: an ordinary wall, formula: 2}
      - &by_height {when: known(r_w), label: by height over length, formula: "interpolate(r_w, (1.5, 3), (2, 2))"}
      - &slender {formula: 2, assume: "without pier_height, a wall has the lower shear strength of a slender one"}
    note: The longer equations for an ordinary wall, with axial force and moment, are a permitted alternative and are not used.
    verification: *older
    examples:
      - {given: {special_wall: no, r_w: 1}, expect: 2.000}
      - {given: {special_wall: yes, r_w: 1.6}, expect: 2.800}
      - {given: {special_wall: yes}, expect: 2.000}

  - id: aci318.wall_shear_coefficient
    title: Coefficient of the concrete's share, without net tension
    clause: *both_19
    defines: wall_shear_coefficient
    per: [story, pier]
    inputs: [r_w: wall_aspect_ratio]
    cases: [*by_height, *slender]
    verification: *newer
    examples:
      - {tables: [[{pier: A, r_w: 1}, {pier: B, r_w: 1.75}, {pier: C, r_w: 3}]], expect: [3.000, 2.500, 2.000]}
      - {expect: 2.000}

  - id: aci318.wall_concrete_coefficient
    title: Coefficient of the concrete's share
    clause: {318-02 to 318-05: 11.10.5, 318-08 to 318-11: 11.9.5, 318-14: Table 11.5.4.6, 318-19: 11.5.4.4}
    defines: {name: wall_concrete_coefficient, symbol: alpha}
    per: &rows [story, pier, code_combination, case, station]
    inputs: [Nu: pier_design_axial_force, alpha_c: wall_shear_coefficient, h: pier_thickness, lw: pier_length]
    cases:
      - {when: Nu > 0 kip, label: in net tension, formula: "max(0, 2 * (1 - Nu / (500 psi * h * lw)))"}
      - {label: no net tension, formula: alpha_c}
    note: Tension is positive here, where the standard has it negative.
    verification: {status: one source, source: published notes on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11, 318-14]}
    examples:
      - {given: {Nu: 100 kip, h: 10 in, lw: 100 in}, expect: 1.600}
      - {given: {Nu: 600 kip, h: 10 in, lw: 100 in}, expect: 0.000}
      - {given: {Nu: 0.5 kip, h: 10 in, lw: 100 in, alpha_c: 3}, expect: 1.998}
      - {given: {Nu: 0 kip, alpha_c: 3}, expect: 3}
      - {given: {alpha_c: 3}, expect: incomplete}

  - id: aci318.wall_concrete_shear
    title: Shear strength of the concrete
    clause: {318-02 to 318-05: 11.10.5, 318-08 to 318-11: 11.9.5, 318-14: Table 11.5.4.6, 318-19: 11.5.4.3}
    defines: {name: wall_concrete_shear, symbol: V_c, unit: kip, at_least: 0}
    per: *rows
    inputs: [alpha: wall_concrete_coefficient, lam: lightweight_factor, root_fc, Av: wall_shear_area]
    formula: alpha * lam * root_fc * Av
    verification: &report {status: published example, source: Sloan-Kettering report}
    examples:
      - {given: {alpha: 2, lam: 1, pier_fc: 4000 psi, Av: 2016 in^2}, expect: 255.0 kip, source: Sloan-Kettering report}
      - {given: {alpha: 3, lam: 0.75, pier_fc: 4900 psi, Av: 1000 in^2}, expect: 157.5 kip}

  - id: aci318.wall_steel_shear
    title: Shear strength of the horizontal bars
    clause: {318-02 to 318-05: 11.10.9.1, 318-08 to 318-11: 11.9.9.1, 318-14: 11.5.4.8, 318-19: 11.5.4.3}
    defines: {name: wall_steel_shear, symbol: V_s, unit: kip, at_least: 0}
    per: [story, pier]
    inputs: [rho_t: horizontal_steel_ratio, fyt: shear_steel_stress, Av: wall_shear_area]
    formula: rho_t * fyt * Av
    verification: *report
    examples:
      - given: {horizontal_bar: "#5", curtains: 2, horizontal_bar_spacing: 12 in, pier_thickness: 12 in, fyt: 60 ksi, Av: 2016 in^2}
        expect: 520.8 kip
        source: Sloan-Kettering report

  - id: aci318.wall_shear_limit
    title: Upper limit of the nominal shear strength
    clause: {318-02 to 318-05: 11.10.3 and 21.7.4.4, 318-08 to 318-11: 11.9.3 and 21.9.4.4, 318-14: 11.5.4.3 and 18.10.4.4}
    defines: {name: wall_shear_limit, symbol: V_max, unit: kip, above: 0}
    per: [story, pier]
    inputs: [special_wall, root_fc, Av: wall_shear_area]
    cases:
      - {when: special_wall, label: a special wall, formula: 8 * root_fc * Av}
      - {label: an ordinary wall, formula: 10 * root_fc * Av}
    note: &segments >-
      Each special wall is held to the limit for all the segments that share a force. One segment may go a quarter
      higher if the others leave room: give this limit for it.
    verification: *older
    examples:
      - {given: {special_wall: yes, root_fc: 70 psi, Av: 1000 in^2}, expect: 560 kip}
      - {given: {special_wall: no, root_fc: 70 psi, Av: 1000 in^2}, expect: 700 kip}

  - id: aci318.wall_shear_limit
    title: Upper limit of the nominal shear strength
    clause: {318-19: 11.5.4.2 and 18.10.4.4}
    defines: wall_shear_limit
    per: [story, pier]
    inputs: [root_fc, Av: wall_shear_area]
    formula: 8 * root_fc * Av
    note: *segments
    verification: &notes {status: one source, source: published notes on 318-19}
    examples:
      - {given: {root_fc: 70 psi, Av: 1000 in^2}, expect: 560 kip}

  - id: aci318.wall_shear_factor
    title: Strength reduction factor for shear
    clause: {318-02 to 318-11: 9.3.2.3 and 9.3.4, 318-14 to 318-19: 21.2.1 and 21.2.4.1}
    defines: {name: wall_shear_factor, symbol: phi, above: 0, at_most: 0.85}
    per: *rows
    inputs: [seismic: special_wall_loading, wall_yields_in_flexure]
    cases:
      - {when: seismic and not wall_yields_in_flexure, label: a special wall governed by shear, formula: 0.60}
      - formula: 0.75
    verification: {status: two sources, source: published notes and ACI's code cases on 318-19, unconfirmed: [318-02, 318-05, 318-08, 318-11, 318-14]}
    examples:
      - {given: {seismic: yes}, expect: 0.600}
      - {given: {seismic: yes, wall_yields_in_flexure: yes}, expect: 0.750}
      - {given: {seismic: no}, expect: 0.750}

  - id: aci318.wall_shear_strength
    title: Design shear strength of the wall
    clause: {318-02 to 318-11: 11.1.1, 318-14 to 318-19: 11.5.1.1}
    defines: {name: wall_shear_strength, symbol: phi_V_n, unit: kip, above: 0}
    per: *rows
    inputs: [phi: wall_shear_factor, Vc: wall_concrete_shear, Vs: wall_steel_shear, V_max: wall_shear_limit]
    formula: phi * min(Vc + Vs, V_max)
    verification: *report
    examples:
      - {given: {phi: 0.75, Vc: 255.0 kip, Vs: 520.8 kip, V_max: 1275 kip}, expect: 581.85 kip, source: Sloan-Kettering report}
      - {given: {phi: 0.6, Vc: 200 kip, Vs: 900 kip, V_max: 1000 kip}, expect: 600 kip}

  - id: aci318.wall_dynamic_factor
    title: Factor on the shear for higher modes
    clause: {318-19: 18.10.3.1.3}
    defines: {name: wall_dynamic_factor, symbol: omega_v, at_least: 1}
    per: [story, pier]
    inputs: [r_w: wall_aspect_ratio, hw: pier_height in in, n: wall_stories]
    cases:
      - {when: r_w < 2, label: a low wall, formula: 1}
      - {when: "max(n, 0.007 * hw) <= 6", label: to six stories, formula: "0.9 + max(n, 0.007 * hw) / 10"}
      - {label: above six stories, formula: "min(1.3 + max(n, 0.007 * hw) / 30, 1.8)"}
    verification: *newer
    examples:
      - {given: {r_w: 1.99}, expect: 1.000}
      - {given: {r_w: 2, n: 5, pier_height: 50 ft}, expect: 1.400}
      - {given: {r_w: 2, n: 3, pier_height: 840 in}, expect: 1.488}
      - {given: {r_w: 2, n: 3, pier_height: 880 in}, expect: 1.5053}
      - {given: {r_w: 3.29, n: 8, pier_height: 1104 in}, expect: 1.567}
      - {given: {r_w: 6, n: 20, pier_height: 200 ft}, expect: 1.800}

  - id: aci318.wall_shear_amplifier
    title: Factor on the shear of a special wall
    clause: {318-19: 18.10.3.1}
    defines: {name: wall_shear_amplifier, symbol: Omega_omega, at_least: 1, at_most: 3}
    per: [story, pier]
    inputs: [r_w: wall_aspect_ratio, Mpr_Mu: wall_overstrength, omega_v: wall_dynamic_factor]
    cases:
      - {when: r_w <= 1.5, label: a squat wall, formula: 1}
      - {when: known(Mpr_Mu), formula: "min(max(Mpr_Mu, 1.5) * omega_v, 3)"}
      - label: the upper limit
        formula: 3
        assume: without wall_overstrength, the shear of a slender special wall is tripled, which is the most that is asked
    note: The critical section is taken at the base of the wall, which gives the largest factor.
    verification: *newer
    examples:
      - {given: {r_w: 1.5}, expect: 1.000}
      - {given: {r_w: 1.51}, expect: 3.000}
      - {given: {r_w: 1.6, Mpr_Mu: 1.8}, expect: 1.800}
      - {given: {r_w: 3, Mpr_Mu: 1.34, omega_v: 1.4}, expect: 2.100}
      - {given: {r_w: 3, Mpr_Mu: 2.5, omega_v: 1.4}, expect: 3.000}

  - id: aci318.wall_shear_demand
    title: Required shear strength of the wall
    clause: {318-02 to 318-11: 11.1.1, 318-14: 11.4.3}
    defines: {name: wall_shear_demand, symbol: V_u, unit: kip, at_least: 0}
    per: *rows
    inputs: [V: pier_design_shear]
    formula: abs(V)
    verification: mechanics
    examples:
      - {tables: &signs [[{pier: A, V: -90 kip}, {pier: B, V: 80 kip}]], expect: [90 kip, 80 kip]}

  - id: aci318.wall_shear_demand
    title: Required shear strength of the wall
    clause: {318-19: 11.4.3 and 18.10.3.1}
    defines: wall_shear_demand
    per: *rows
    inputs: [V: pier_design_shear, seismic: special_wall_loading, factor: wall_shear_amplifier]
    cases:
      - {when: seismic, label: amplified, clause: Eq. 18.10.3.1, formula: factor * abs(V)}
      - formula: abs(V)
    verification: *newer
    examples:
      - {given: {seismic: no}, tables: *signs, expect: [90 kip, 80 kip]}
      - given: {V: 470 kip, seismic: yes, pier_height: 1104 in, pier_length: 336 in, wall_stories: 8, wall_overstrength: 1.34}
        expect: 1104.5 kip
        source: an open-source test of the wall in ACI MNL-17
      - {given: {seismic: yes, factor: 3}, tables: *signs, expect: [270 kip, 240 kip]}

  - id: aci318.required_horizontal_ratio
    title: Ratio of horizontal reinforcement that strength needs
    clause: {318-02 to 318-05: 11.10.9.1, 318-08 to 318-11: 11.9.9.1, 318-14: 11.5.4.8, 318-19: 11.5.4.3}
    defines: {name: required_horizontal_ratio, symbol: rho_req}
    per: *rows
    inputs: [Vu: wall_shear_demand, phi: wall_shear_factor, Vc: wall_concrete_shear, fyt: shear_steel_stress, Av: wall_shear_area]
    formula: max(0, (Vu / phi - Vc) / (fyt * Av))
    verification: mechanics
    examples:
      - {given: {Vu: 300 kip, phi: 0.75, Vc: 160 kip, fyt: 60 ksi, Av: 1000 in^2}, expect: 0.004000}
      - {given: {Vu: 100 kip, phi: 0.75, Vc: 160 kip, fyt: 60 ksi, Av: 1000 in^2}, expect: 0.000000}

  - id: aci318.wall_shear
    title: Shear in the plane of the wall
    clause: {318-02 to 318-05: 11.10 and 21.7.4, 318-08 to 318-11: 11.9 and 21.9.4, 318-14 to 318-19: 11.5.4 and 18.10.4}
    topic: walls
    per: *rows
    worst_of: [code_combination, case, station]
    inputs:
      - checked_wall
      - seismic: special_wall_loading
      - Vu: wall_shear_demand
      - phi_Vn: wall_shear_strength
      - phi_Vn0: wall_shear_strength(wall_concrete_coefficient=wall_shear_coefficient)
      - phi: wall_shear_factor
      - V_max: wall_shear_limit
      - rho_req: required_horizontal_ratio
    applies: checked_wall
    otherwise: not a concrete wall with forces
    cases:
      - when: Vu > phi * V_max
        label: beyond the upper limit
        criterion: Vu <= phi_Vn
        message: No reinforcement gives more than {phi * V_max}. It needs a thicker or longer wall, or stronger concrete.
      - when: seismic and Vu > phi_Vn and Vu <= phi_Vn0
        label: a special wall in net tension
        criterion: Vu <= phi_Vn
        on_failure: incomplete
        message: >-
          it passes, at {phi_Vn0}, only if net tension is ignored, as the equation for special walls does; add steel up to
          a ratio of {rho_req}, or give wall_concrete_shear
      - {criterion: Vu <= phi_Vn, message: "It needs a horizontal steel ratio of {rho_req}."}
    verification: *report
    examples:
      - given: &wall   # phi Vn is 0.75 x 400 kip, or 0.75 x 600 kip with no tension, and at most 0.75 x 800 kip
          {checked_wall: yes, phi: 0.75, V_max: 800 kip, wall_steel_shear: 300 kip, wall_shear_area: 1000 in^2, root_fc: 100 psi,
           lightweight_factor: 1, wall_concrete_coefficient: 1, wall_shear_coefficient: 3}
        tables: [[{pier: A, Vu: 300 kip, seismic: no}]]
        expect: pass
        ratio: 1
      - given: *wall
        tables:
          - - {pier: A, Vu: 301 kip, seismic: no}
            - {pier: B, Vu: 601 kip, seismic: no}
            - {pier: C, Vu: 300 kip, seismic: yes}
            - {pier: D, Vu: 450 kip, seismic: yes}
            - {pier: E, Vu: 451 kip, seismic: yes}
        expect: [fail, fail, pass, incomplete, fail]
      - {given: {concrete_wall: no}, expect: not_applicable}
