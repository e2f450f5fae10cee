format: 1

# The four wind load cases, with every sign that can govern. Reversing a whole case only reverses each force.
rules:
  - id: asce7.mass_offset
    title: Distance across the wind from the centre of rigidity to the centre of mass
    clause: &flexible {7-02 to 7-05: Eq. 6-21, 7-10: Eq. 27.4-5, 7-16 to 7-22: Eq. 27.3-4}
    defines: {name: mass_offset, symbol: eR, unit: ft, at_least: 0, usual: [0 ft, 300 ft], ask: yes}
    per: [story, direction]
    inputs:
      - direction
      - has_frames
      - xm: mass_center_x
      - ym: mass_center_y
      - xr: rigidity_center_x
      - yr: rigidity_center_y
      - xm_d: diaphragm_mass_center_x
      - ym_d: diaphragm_mass_center_y
      - xr_d: diaphragm_rigidity_center_x
      - yr_d: diaphragm_rigidity_center_y
    cases:
      - when: has_frames
        label: from the frames
        formula: abs(ym - pick(yr, lateral_load="wind") if direction == "X" else xm - pick(xr, lateral_load="wind"))
      - label: from the model
        formula: max(abs(ym_d - yr_d if direction == "X" else xm_d - xr_d), over=diaphragm)
    verification: mechanics
    examples:
      - {given: {has_frames: yes, xm: 50 ft, xr: 60 ft, ym: 24 ft, yr: 20 ft}, expect: [4 ft, 10 ft]}
      - {given: {xm_d: 50 ft, xr_d: 60 ft, ym_d: 24 ft, yr_d: 20 ft}, expect: [4 ft, 10 ft]}
      - given: {xr_d: 60 ft, yr_d: 20 ft}
        tables: [[{diaphragm: A, xm_d: 50 ft, ym_d: 21 ft}, {diaphragm: B, xm_d: 59 ft, ym_d: 24 ft}]]
        expect: [4 ft, 10 ft]

  - id: asce7.rigid_wind_eccentricity
    title: Eccentricity of the wind on a rigid building
    clause: &cases {7-02 to 7-05: Figure 6-9, 7-10: Figure 27.4-8, 7-16 to 7-22: Figure 27.3-8}
    defines: {name: rigid_wind_eccentricity, symbol: eQ, unit: ft}
    per: [story, direction]
    inputs: [Bx: wind_width]
    formula: 0.15 * Bx
    verification: &reports {status: published example, source: "North Shore, Washingtonian Center and Farquhar Park reports"}
    examples:
      - {given: {B: 228 ft}, expect: 34.20 ft, source: North Shore report}

  - id: asce7.wind_eccentricity
    title: Eccentricity of the wind, to be taken with either sign
    clause: *cases
    defines: {name: wind_eccentricity, symbol: e, unit: ft, at_least: 0}
    per: [story, direction]
    inputs:
      - wind_flexible
      - eQ: rigid_wind_eccentricity
      - eR: mass_offset
      - Iz: turbulence_intensity
      - Q: background_response
      - gR: resonant_peak_factor
      - R: resonant_response
    cases:
      - {when: known(wind_flexible) and not wind_flexible, label: rigid building, formula: eQ}
      - when: not usable(eR) or eR <= eQ and not (known(wind_flexible) and known(R))
        label: as for a rigid building
        formula: eQ
        assume: >-
          the wind's eccentricity is 15% of the width, which is enough for a flexible building whose centres of
          mass and rigidity are no farther apart than that
      - when: wind_flexible
        label: flexible building
        clause: *flexible
        formula: >-
          (eQ + 1.7 * Iz * sqrt((3.4 * Q * eQ)^2 + (gR * R * eR)^2))
          / (1 + 1.7 * Iz * sqrt((3.4 * Q)^2 + (gR * R)^2))
    verification: {status: one source, source: an open-source implementation of 7-22, unconfirmed: [7-02, 7-05, 7-10]}
    examples:
      - {given: {n1: 2 Hz, B: 100 ft, eR: 30 ft}, expect: 15 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft}, expect: 15 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft, eR: 15 ft}, expect: 15 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft, eR: 15.1 ft}, expect: incomplete}
      - {given: {B: 100 ft, eR: 10 ft, R: 0.5}, expect: 15 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft, eR: 30 ft, Iz: 0.2, Q: 0.8, gR: 4, R: 0.5}, expect: 18.469 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft, eR: 0 ft, Iz: 0.2, Q: 0.8, gR: 4, R: 0.5}, expect: 13.442 ft}
      - {given: {n1: 0.5 Hz, B: 100 ft, eR: 30 ft, Iz: 0.2, Q: 0.8, gR: 4, R: 0.6}, expect: 19.315 ft}

  - id: asce7.wind_case_table
    title: Shares of the full wind along X and Y, and the signs of their eccentricities
    clause: *cases
    defines:
      - {name: wind_share_x, symbol: fx}
      - {name: wind_share_y, symbol: fy}
      - {name: wind_shift_x, symbol: sx}
      - {name: wind_shift_y, symbol: sy}
    per: [lateral_load, lateral_case]
    table:
      each: [lateral_load, lateral_case]
      rows:
        # The wind along Y is shifted in x, and that along X in y.
        - [wind, 1 X, 1, 0, 0, 0]
        - [wind, 1 Y, 0, 1, 0, 0]
        - [wind, 2 X +ey, 0.75, 0, 0, 1]
        - [wind, 2 X -ey, 0.75, 0, 0, -1]
        - [wind, 2 Y +ex, 0, 0.75, 1, 0]
        - [wind, 2 Y -ex, 0, 0.75, -1, 0]
        - [wind, 3 X+Y, 0.75, 0.75, 0, 0]
        - [wind, 3 X-Y, 0.75, -0.75, 0, 0]
        - [wind, 4 X+Y +ex +ey, 0.563, 0.563, 1, 1]
        - [wind, 4 X+Y +ex -ey, 0.563, 0.563, 1, -1]
        - [wind, 4 X+Y -ex +ey, 0.563, 0.563, -1, 1]
        - [wind, 4 X+Y -ex -ey, 0.563, 0.563, -1, -1]
        - [wind, 4 X-Y +ex +ey, 0.563, -0.563, 1, 1]
        - [wind, 4 X-Y +ex -ey, 0.563, -0.563, 1, -1]
        - [wind, 4 X-Y -ex +ey, 0.563, -0.563, -1, 1]
        - [wind, 4 X-Y -ex -ey, 0.563, -0.563, -1, -1]
        - [wind, minimum X, 1, 0, 0, 0]
        - [wind, minimum Y, 0, 1, 0, 0]
    verification: *reports
    examples:
      - expect:
          wind_share_x: [1, 0, 0.750, 0.750, 0, 0, 0.750, 0.750, 0.563, 0.563, 0.563, 0.563, 0.563, 0.563, 0.563, 0.563, 1, 0]
          wind_share_y: [0, 1, 0, 0, 0.750, 0.750, 0.750, -0.750, 0.563, 0.563, 0.563, 0.563, -0.563, -0.563, -0.563, -0.563, 0, 1]
          wind_shift_x: [0, 0, 0, 0, 1, -1, 0, 0, 1, 1, -1, -1, 1, 1, -1, -1, 0, 0]
          wind_shift_y: [0, 0, 1, -1, 0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]

  - id: asce7.wind_case_force
    title: Force at the level in a wind case
    clause: *cases
    defines: {name: wind_case_force, symbol: P, unit: kip}
    per: [story, direction, lateral_load, lateral_case]
    inputs:
      - direction
      - lateral_case
      - wind_torsion_cases
      - F: wind_force
      - Fmin: minimum_wind_force
      - fx: wind_share_x
      - fy: wind_share_y
    applies: any(usable(F), over=[story, direction])
    otherwise: the wind loads are not known
    cases:
      - when: not wind_torsion_cases and matches(lateral_case, "2 *, 4 *")
        not_applicable: the torsional cases are stated not to apply
      - when: matches(lateral_case, "minimum *")
        label: minimum load
        formula: (fx if direction == "X" else fy) * Fmin
      - formula: (fx if direction == "X" else fy) * F
    verification: *reports
    examples:
      - {given: {F: 100 kip}, at: {lateral_case: 4 X-Y +ex -ey}, expect: [56.30 kip, -56.30 kip]}
      - {given: {F: 100 kip, Fmin: 40 kip}, at: {lateral_case: minimum Y}, expect: [0 kip, 40 kip]}
      - {given: {F: 100 kip, wind_torsion_cases: no}, at: {lateral_case: 2 X +ey}, expect: not_applicable}
      - {given: {F: 100 kip, wind_torsion_cases: no}, at: {lateral_case: 4 X+Y +ex +ey}, expect: not_applicable}
      - {given: {F: 100 kip, wind_torsion_cases: no}, at: {lateral_case: 3 X+Y}, expect: 75 kip}
      - {expect: not_applicable}
      - {given: {"F[X]": 100 kip}, at: {lateral_case: 1 X}, expect: [100 kip, incomplete]}

  - id: asce7.wind_case_torsion
    title: Torsion at the level from the wind's eccentricity, counter-clockwise
    clause: *cases
    defines: {name: wind_case_torsion, symbol: MT, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [P: wind_case_force, e: wind_eccentricity, sx: wind_shift_x, sy: wind_shift_y]
    applies: any(applicable(P), over=direction)
    otherwise: the case does not apply
    formula: sx * pick(P * e, direction="Y") - sy * pick(P * e, direction="X")
    verification: *reports
    examples:
      - given: &level {"wind_force[X]": 40 kip, "wind_force[Y]": 70 kip, plan_length_x: 200 ft, plan_length_y: 100 ft}
        at: {lateral_case: 4 X+Y +ex -ey}
        expect: 1520.10 kip-ft

  - id: asce7.wind_torsion
    title: Torsion at the level in case 2, with 75% of the wind
    clause: *cases
    defines: {name: wind_torsion, symbol: MT, unit: kip-ft}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [direction, MT: wind_case_torsion, Bx: wind_width]
    applies: any(known(Bx), over=[story, direction])
    otherwise: the plan is not described
    formula: abs(pick(pick(MT, lateral_load="wind"), lateral_case="2 X +ey" if direction == "X" else "2 Y +ex"))
    verification: *reports
    examples:
      - {given: {wind_force: 42 kip, B: 220 ft}, expect: 12474 kip-in, source: Washingtonian report}
      - {given: *level, expect: [450 kip-ft, 1575 kip-ft]}
      - {given: {wind_force: 42 kip, "B[X]": 220 ft}, at: {direction: Y}, expect: incomplete}

  - id: asce7.wind_combined_torsion
    title: Torsion at the level in case 4, with 56.3% of the wind on both faces
    clause: *cases
    defines: {name: wind_combined_torsion, symbol: MT, unit: kip-ft}
    topic: wind-loads
    report: yes
    per: [story]
    inputs: [MT: wind_case_torsion, Bx: wind_width]
    applies: any(known(Bx), over=[story, direction])
    otherwise: the plan is not described
    formula: pick(pick(MT, lateral_load="wind"), lateral_case="4 X+Y +ex -ey")
    verification: *reports
    examples:
      - {given: *level, expect: 1520.10 kip-ft}
      - {given: {wind_force: 42 kip, "B[X]": 220 ft}, expect: incomplete}

  - id: asce7.wind_torsion_exemption
    title: Exemption from the torsional wind cases
    clause: {7-02 to 7-05: 6.5.12.3}
    topic: wind-loads
    quiet: yes
    inputs: [wind_torsion_cases, N: story_count]
    cases:
      - when: wind_torsion_cases or N <= 2
        criterion: wind_torsion_cases
        on_failure: notice
        message: Cases 2 and 4 are left out. That needs one story up to 30 ft high, light-frame construction or flexible diaphragms.
      - {criterion: N <= 2, message: A building of more than two stories needs cases 2 and 4.}
    verification: unconfirmed
    examples:
      - {expect: pass}
      - {given: {wind_torsion_cases: no, N: 2}, expect: notice}
      - {given: {wind_torsion_cases: no, N: 3}, expect: fail, ratio: 1.500}

  - id: asce7.wind_torsion_exemption
    title: Exemption from the torsional wind cases
    clause: {7-10 to 7-22: Appendix D}
    topic: wind-loads
    quiet: yes
    inputs: [wind_torsion_cases]
    criterion: wind_torsion_cases
    on_failure: notice
    message: Cases 2 and 4 are left out. Confirm that the building meets one of the appendix's exemptions.
    verification: unconfirmed
    examples:
      - {expect: pass}
      - {given: {wind_torsion_cases: no}, expect: notice}
