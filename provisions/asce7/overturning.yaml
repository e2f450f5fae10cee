format: 1

# The building as a rigid body: tipping and sliding, first from a model's reactions, then from the standard's loads.
# The combinations hold the margin of safety; the standard asks for no further factor.
rules:
  - id: analysis.reaction_overturning_moment
    title: Moment of the reactions about the origin of the plan
    clause: Statics
    defines: {name: reaction_overturning_moment, symbol: M, unit: kip-ft}
    per: [direction, case]
    inputs:
      [direction, x: support_x, y: support_y, z: support_z, Rx: reaction_x, Ry: reaction_y, Rz: reaction_z,
       Mx: reaction_moment_x, My: reaction_moment_y, concurrent: forces_concurrent]
    applies: concurrent
    otherwise: the reactions of a spectrum or envelope do not occur together, so they have no sum
    cases:
      - when: all(known(My) if direction == "X" else known(Mx), over=support)
        formula: &moment >-
          sum((My if known(My) else 0 kip-ft) - x * Rz
          + ((z - min(z, over=support)) * Rx if known(z) and z > min(z, over=support) else 0 kip-ft), over=support)
          if direction == "X" else
          sum((Mx if known(Mx) else 0 kip-ft) + y * Rz
          - ((z - min(z, over=support)) * Ry if known(z) and z > min(z, over=support) else 0 kip-ft), over=support)
      - formula: *moment
        assume: "NOT CONSERVATIVE: a support with no moment among its reactions is taken to be pinned"
    note: At the level of the lowest support, with the programs' signs. The moment for X is the one about Y.
    verification: mechanics
    examples:
      - tables:
          - [{support: A, x: 2 ft, y: 3 ft, z: 1 ft}, {support: B, x: 10 ft, y: 20 ft, z: 5 ft}]
          - - {support: A, case: W, Rx: -1 kip, Ry: -2 kip, Rz: -4 kip, Mx: 7 kip-ft, My: -5 kip-ft}
            - {support: B, case: W, Rx: -3 kip, Ry: -6 kip, Rz: 4 kip, Mx: 1 kip-ft, My: -2 kip-ft}
        expect: [-51 kip-ft, 100 kip-ft]
      - tables: [[{support: A, x: 2 ft, y: 3 ft}], [{support: A, case: W, Rz: 4 kip}]]
        expect: [-8 kip-ft, 12 kip-ft]
      - {given: {case_results: magnitude}, expect: not_applicable}

  - id: analysis.edge_distance
    title: Distance from the support to the edge of tipping
    clause: Geometry
    defines: {name: tipping_lever, symbol: a, unit: ft}
    per: [support, direction, tipping_edge]
    inputs: [direction, tipping_edge, x: support_x, y: support_y]
    cases:
      - {when: 'direction == "X"', formula: 'x - min(x, over=support) if tipping_edge == "low side" else max(x, over=support) - x'}
      - formula: y - min(y, over=support) if tipping_edge == "low side" else max(y, over=support) - y
    verification: mechanics
    examples:
      - tables: [[{support: A, x: 2 ft, y: 3 ft}, {support: B, x: 10 ft, y: 20 ft}]]
        expect: [0 ft, 8 ft, 0 ft, 17 ft, 8 ft, 0 ft, 17 ft, 0 ft]

  - id: analysis.edge_moment
    title: Moment of a case about the edge of tipping, positive where it holds the building down
    clause: Statics
    defines: {name: edge_moment, symbol: M_e, unit: kip-ft}
    per: [direction, tipping_edge, case]
    inputs: [direction, tipping_edge, M: reaction_overturning_moment, P: case_weight, x: support_x, y: support_y]
    rows: [M]
    cases:
      - when: direction == "X"
        formula: -M - min(x, over=support) * P if tipping_edge == "low side" else M + max(x, over=support) * P
      - formula: M - min(y, over=support) * P if tipping_edge == "low side" else max(y, over=support) * P - M
    verification: mechanics
    examples:
      - tables:
          - [{support: A, x: 2 ft, y: 3 ft}, {support: B, x: 10 ft, y: 20 ft}]
          - [{support: A, case: D, reaction_z: 1 kip}, {support: B, case: D, reaction_z: 2 kip}]
        expect: [16 kip-ft, 8 kip-ft, 34 kip-ft, 17 kip-ft]

  - id: asce7.resisting_moment
    title: Factored moment that resists tipping
    clause: &clause {7-02 to 7-22: 2.3 and 2.4}
    defines: {name: resisting_moment, symbol: M_R, unit: kip-ft}
    per: [direction, tipping_edge, code_combination]
    inputs:
      [M_e: edge_moment, load: combined_as, gamma_g: gravity_factor(dead_load_factor=foundation_dead_factor), H: hold_down, a: tipping_lever]
    formula: >-
      sum(applying(gamma_g) * M_e, over=case, where=load not in ["wind", "seismic", "none"])
      + sum(H * a, over=support)
    verification: mechanics
    examples:
      - given: {gamma_g: 0.9, H: 5 kip}
        tables: [[{case: D, load: dead, M_e: 100 kip-ft}, {case: W, load: wind, M_e: 7 kip-ft}], [{support: A, a: 0 ft}, {support: B, a: 10 ft}]]
        expect: 140 kip-ft
      - given: {gamma_g: 0.9, H: 5 kip}
        tables:
          - - {case: A, load: dead, M_e: 60 kip-ft}
            - {case: B, load: dead, M_e: 40 kip-ft}
            - {case: C, load: seismic, M_e: 7 kip-ft}
            - {case: D, load: none, M_e: 7 kip-ft}
          - [{support: A, a: 8 ft}, {support: B, a: 10 ft}]
        expect: 180 kip-ft

  - id: asce7.tipping
    title: Overturning of the model about the edge of its supports
    clause: *clause
    topic: overturning
    per: [direction, tipping_edge, code_combination, case]
    worst_of: [tipping_edge, code_combination, case]
    inputs:
      [case, loadings: foundation_loadings, M_e: edge_moment, M_R: resisting_moment, gamma_h: foundation_case_factor,
       r: case_overturning_ratio, a: tipping_lever, has_hold_down, concurrent: forces_concurrent]
    rows: [loadings]
    applies: >-
      case != "" and concurrent and max(a, over=support) > 0 ft
      if all(usable(a), over=[support, direction, tipping_edge]) and any(loadings, over=[code_combination, case]) else false
    otherwise: it needs signed lateral cases, and the coordinates of supports that are not in one line; each support is checked for uplift
    cases:
      - when: all(has_hold_down, over=support)
        criterion: -gamma_h * r * M_e <= M_R
        message: It passes with {-gamma_h * r * M_e - M_R} more resisting moment.
      - criterion: -gamma_h * r * M_e <= M_R
        on_failure: incomplete
        message: It needs {-gamma_h * r * M_e - M_R} more resisting moment. Give each support's footing_weight or anchorage_strength.
    verification: mechanics
    examples:
      - code: 7-16
        tables:
          - &supports [{support: A, support_x: 0 ft, support_y: 0 ft}, {support: B, support_x: 10 ft, support_y: 0 ft}]
          - &cases [{case: D, case_kind: gravity, combined_as: dead}, {case: W, case_kind: wind, combined_as: wind}]
          - - {support: A, case: D, reaction_z: 100 kip}
            - {support: B, case: D, reaction_z: 200 kip}
            - {support: A, case: W, reaction_z: 90 kip}
            - {support: B, case: W, reaction_z: -90 kip}
        expect: pass
        ratio: 1
      - code: 7-16
        tables: &lifting
          - *supports
          - *cases
          - - {support: A, case: D, reaction_z: 100 kip}
            - {support: B, case: D, reaction_z: 100 kip}
            - {support: A, case: W, reaction_z: -108 kip}
            - {support: B, case: W, reaction_z: 108 kip}
        expect: incomplete
        ratio: 1.200
      - {code: 7-16, given: {footing_weight: 10 kip}, tables: *lifting, expect: fail, ratio: 1.091}
      - {code: 7-05, given: {r: 0.75, footing_weight: 10 kip}, tables: *lifting, expect: fail, ratio: 1.309}
      - {code: 7-16, given: {"footing_weight[A]": 10 kip}, tables: *lifting, expect: incomplete}
      - given: {gamma_h: 1.6, r: 0.75, M_e: -100 kip-ft, M_R: 100 kip-ft, has_hold_down: yes, a: 0.5 in}
        tables: [[{case: W, loadings: yes}]]
        expect: fail
        ratio: 1.200
      - given: {gamma_h: 1.6, r: 0.75, M_e: -100 kip-ft, M_R: 100 kip-ft, has_hold_down: no, a: 10 ft}
        tables: [[{case: W, loadings: yes}, {case: X, loadings: no}]]
        expect: incomplete
        ratio: 1.200
      - given: {gamma_h: 1.6, r: 0.75, M_e: -100 kip-ft, M_R: 100 kip-ft, has_hold_down: yes}
        tables: [[{case: W, loadings: yes}], [{support: A, a: 10 ft}, {support: B}]]
        expect: not_applicable

  - id: analysis.sliding_force
    title: Horizontal resultant of a case
    clause: Statics
    defines: {name: case_base_shear, symbol: V, unit: kip}
    per: [case]
    inputs: [base: analysis_base_shear, Rx: reaction_x, Ry: reaction_y, concurrent: forces_concurrent]
    cases:
      - when: any(known(base), over=[direction, case])
        label: from the base reactions
        formula: sqrt(sum(base^2, over=direction))
      - {when: concurrent, label: from the supports, formula: "sqrt(sum(Rx, over=support)^2 + sum(Ry, over=support)^2)"}
      - incomplete: the reactions of a spectrum or envelope have no sum; export the table Base Reactions
    verification: mechanics
    examples:
      - {tables: [[{direction: X, case: E, base: -3 kip}, {direction: Y, case: E, base: 4 kip}]], expect: 5 kip}
      - {tables: [[{support: A, case: E, Rx: -1 kip, Ry: 5 kip}, {support: B, case: E, Rx: -2 kip, Ry: -1 kip}]], expect: 5 kip}
      - {given: {case_results: magnitude}, expect: incomplete}
      - {given: {Rx: 3 kip, Ry: 4 kip}, tables: [[{direction: X, case: E, base: -3 kip}, {direction: Y, case: E}]], expect: incomplete}

  - id: asce7.sliding_normal_force
    title: Factored force that presses the foundations on the soil
    clause: *clause
    defines: {name: sliding_normal_force, symbol: N, unit: kip}
    per: [code_combination, case]
    inputs:
      [loadings: foundation_loadings, P: support_gravity, gamma_D: foundation_dead_factor, W_f: footing_weight,
       gamma_h: foundation_case_factor, P_h: case_weight, base: analysis_base_axial_force, concurrent: forces_concurrent]
    rows: [loadings]
    formula: >-
      sum(P + (gamma_D * W_f if known(W_f) else 0 kip), over=support)
      + (gamma_h * P_h if concurrent else -gamma_h * abs(base))
    verification: mechanics
    examples:
      - given: {loadings: yes, gamma_D: 0.9, W_f: 10 kip, gamma_h: -1, P_h: 8 kip}
        tables: &gravity [[{support: A, P: 90 kip}, {support: B, P: 45 kip}]]
        expect: 145 kip
      - {given: {loadings: yes, gamma_h: 1.3, base: 10 kip, case_results: magnitude}, tables: *gravity, expect: 122 kip}
      - {given: {loadings: yes, gamma_h: 1.3, base: -10 kip, case_results: magnitude}, tables: *gravity, expect: 122 kip}

  - id: asce7.sliding
    title: Sliding of the model on the soil
    clause: *clause
    topic: overturning
    per: [code_combination, case]
    worst_of: [code_combination]
    inputs:
      [case, loadings: foundation_loadings, V: case_base_shear, N: sliding_normal_force,
       gamma_h: foundation_case_factor, mu: friction_coefficient, R_p: passive_resistance]
    rows: [loadings]
    applies: case != "" if known(mu) and any(loadings, over=[code_combination, case]) else false
    otherwise: no friction_coefficient is given, so sliding is not checked
    criterion: abs(gamma_h) * V <= mu * max(N, 0 kip) + R_p
    message: It passes with {abs(gamma_h) * V - mu * max(N, 0 kip) - R_p} more passive_resistance.
    verification: mechanics
    examples:
      - {given: {gamma_h: -1.6, mu: 0.3, R_p: 2 kip}, tables: [[{case: W, loadings: yes, V: 20 kip, N: 100 kip}]], expect: pass, ratio: 1}
      - {given: {gamma_h: 1, mu: 0.3}, tables: [[{case: W, loadings: yes, V: 30.03 kip, N: 100 kip}]], expect: fail, ratio: 1.0010}
      - {given: {gamma_h: 1, mu: 0.3, R_p: 10 kip}, tables: [[{case: W, loadings: yes, V: 5 kip, N: -100 kip}]], expect: pass, ratio: 0.500}
      - {tables: [[{case: W, loadings: yes}]], expect: not_applicable}
      - given: {gamma_h: 1, mu: 0.3, V: 30 kip, N: 100 kip}
        tables: [[{case: W, loadings: yes}, {case: X, loadings: no}]]
        expect: pass
        ratio: 1

  - id: asce7.has_resisting_weight
    title: Whether a weight that resists the standard's loads is given
    clause: *clause
    defines:
      name: has_resisting_weight
      type: truth
      supply: Without a model, give resisting_weight and resisting_arm, for the building or by frame.
    results_for: [overturning]
    inputs: [W: resisting_weight, a: resisting_arm, sliding_weight]
    formula: any(known(W) or known(a), over=[frame, direction]) or known(sliding_weight)
    verification: mechanics
    examples:
      - {given: {W: 1 kip}, expect: yes}
      - {given: {a: 1 ft}, expect: yes}
      - {given: {sliding_weight: 1 kip}, expect: yes}
      - {expect: no}
      - {given: {"W[X]": 1 kip}, expect: yes}

  - id: asce7.wind_tipping_moment
    title: Unfactored wind moment about the edge of tipping
    clause: *clause
    defines: {name: wind_tipping_moment, symbol: M_W, unit: kip-ft, at_least: 0, usual: [0 kip-ft, 30000000 kip-ft], ask: yes}
    per: [frame, direction]
    inputs: [share: overturning_share, Mx: wind_overturning_moment, V: wind_base_shear, d: tipping_depth, z: tipping_height, z0: basement_depth]
    cases:
      - {when: known(d), formula: "share * (max(Mx, over=story) + V * d)"}
      - {when: known(z), formula: "share * (max(Mx, over=story) - V * min(z, z0))"}
      - formula: share * max(Mx, over=story)
        assume: &at_base "NOT CONSERVATIVE: tipping is about the base of the stories; give tipping_depth if the foundation's underside is lower"
    verification: {status: published example, source: Washingtonian Center report}
    examples:
      - {given: {Mx: 24324 kip-ft, V: 415 kip, d: 2 ft}, expect: 25154 kip-ft, source: Washingtonian report}
      - {given: {Mx: 11038 kip-ft, share: 0.25}, expect: 2759.5 kip-ft}
      - {tables: &moments [[{story: L1, Mx: 100 kip-ft}, {story: L2, Mx: 30 kip-ft}]], expect: 100 kip-ft}
      - {given: {V: 5 kip, d: 2 ft}, tables: *moments, expect: 110 kip-ft}
      - {given: {V: 5 kip, z: 2 ft, z0: 3 ft, share: 0.5}, tables: *moments, expect: 45 kip-ft}
      - {given: {V: 5 kip, z: 4 ft, z0: 3 ft}, tables: *moments, expect: 85 kip-ft}

  - id: asce7.seismic_tipping_moment
    title: Unfactored seismic moment about the edge of tipping
    clause: {7-02: 9.5.5.6, 7-05 to 7-22: 12.8.5}
    defines: {name: seismic_tipping_moment, symbol: M_E, unit: kip-ft, at_least: 0, usual: [0 kip-ft, 30000000 kip-ft], ask: yes}
    per: [frame, direction]
    inputs: [share: overturning_share, M: seismic_base_moment, Fx: seismic_force, d: tipping_depth, z: tipping_height, z0: seismic_base]
    cases:
      - when: known(z0)
        label: carried down from the seismic base
        formula: share * (M + sum(Fx, over=story) * (z0 + d if known(d) else max(z0 - z, 0 ft) if known(z) else z0))
      - {when: known(d), formula: "share * (M + sum(Fx, over=story) * d)"}
      - {formula: share * M, assume: *at_base}
    verification: {status: published example, source: Sloan-Kettering report}
    examples:
      - {given: {M: 14075 kip-ft, share: 0.5}, expect: 7037.5 kip-ft, source: Sloan-Kettering report}
      - {given: {d: 2 ft, share: 0.5}, tables: &forces [[{story: L1, elevation: 10 ft, Fx: 3 kip}, {story: L2, elevation: 20 ft, Fx: 6 kip}]], expect: 84 kip-ft}
      - {given: {z0: 5 ft, share: 0.5}, tables: *forces, expect: 75 kip-ft}
      - {given: {z0: 5 ft, d: 2 ft}, tables: *forces, expect: 168 kip-ft}
      - {given: {z0: 5 ft, z: 3 ft}, tables: *forces, expect: 123 kip-ft}
      - {given: {z0: 5 ft, z: 6 ft}, tables: *forces, expect: 105 kip-ft}

  - id: asce7.frame_uplift
    title: Factored upward force of the overturning couple
    clause: *clause
    defines: {name: overturning_uplift, symbol: T, unit: kip}
    per: [frame, direction, code_combination]
    inputs:
      [listed_method, method, f_D: factor_on_D, f_W: factor_on_W, f_Eh: factor_on_Eh, rho,
       r: foundation_overturning_ratio, M_W: wind_tipping_moment, M_E: seismic_tipping_moment, a: resisting_arm]
    applies: listed_method == method and f_D < 1
    otherwise: not a combination in which dead load resists
    cases:
      - {when: f_W > 0, label: wind, formula: f_W * M_W / a}
      - {when: M_E == 0 kip-ft, label: no earthquake, formula: 0 kip}
      - {label: earthquake, formula: f_Eh * rho * r * M_E / a}
    verification: {status: published example, source: North Shore and Sloan-Kettering reports}
    examples:
      - {code: 7-05, given: {M_W: 6836.35 kip-ft, a: 30 ft}, at: {code_combination: (6) 0.9D + 1.6W}, expect: 364.6 kip}
      - code: 7-02 to 7-16
        given: {M_E: 7037.5 kip-ft, a: 14 ft, rho: 1, foundation_reduction: yes}
        at: &earthquake {code_combination: (7) 0.9D - Ev + Eh}
        expect: 377.0 kip
      - {code: 7-16, given: {M_E: 100 kip-ft, a: 10 ft, rho: 1.3, method: ASD}, at: {code_combination: (10) 0.6D - 0.7Ev + 0.7Eh}, expect: 9.10 kip}
      - {code: 7-16, given: {M_E: 0 kip-ft}, at: *earthquake, expect: 0 kip}
      - {given: {listed_method: LRFD, f_D: 1}, expect: not_applicable}
      - {given: {listed_method: ASD, method: ASD, f_D: 0.6, f_W: 0.6, M_W: 100 kip-ft, a: 10 ft}, expect: 6.00 kip}

  - id: asce7.overturning
    title: Overturning under the standard's loads
    clause: *clause
    topic: overturning
    per: [frame, direction, code_combination]
    inputs: [T: overturning_uplift, W: resisting_weight, a: resisting_arm, gamma_D: foundation_dead_factor]
    applies: >-
      applicable(T) and T != 0 kip
      if any(known(W) or known(a), over=[frame, direction]) else false
    otherwise: no resisting_weight is given, or not a combination in which dead load resists
    criterion: T * a <= gamma_D * W * a
    message: The couple lifts by {T} against {gamma_D * W}. It passes with {T / gamma_D - W} more resisting_weight.
    verification: {status: published example, source: "North Shore and Sloan-Kettering reports, with their load factors corrected"}
    examples:
      - {given: {T: 364.6 kip, W: 744.55 kip, a: 30 ft, gamma_D: 0.9}, expect: pass, ratio: 0.544}
      - {given: {T: 90 kip, W: 100 kip, a: 30 ft, gamma_D: 0.9}, expect: pass, ratio: 1}
      - {given: {T: 90.09 kip, W: 100 kip, a: 30 ft, gamma_D: 0.9}, expect: fail, ratio: 1.0010}
      - {given: {T: 90 kip, a: 30 ft, gamma_D: 0.9}, expect: incomplete}
      - {given: {T: 0 kip, W: 100 kip}, expect: not_applicable}
      - {given: {T: 90 kip}, expect: not_applicable}
      - {given: {T: 90 kip, "W[X]": 100 kip, "a[X]": 30 ft, gamma_D: 0.9}, expect: [pass, incomplete]}

  - id: asce7.overturning_directions
    title: Overturning is NOT CHECKED in one direction
    clause: *clause
    topic: overturning
    quiet: yes
    inputs: [direction, W: resisting_weight]
    criterion: count(any(known(W), over=frame), over=direction) != 1
    on_failure: notice
    message: >-
      A resisting_weight is given only along {listing(direction, over=[frame, direction], where=known(W))}, so the
      verdict says nothing of the other direction.
    verification: mechanics
    examples:
      - {tables: [[{frame: A, direction: X, W: 100 kip}, {frame: B, direction: X}]], expect: notice}
      - {given: {W: 100 kip}, expect: pass}
      - {expect: pass}
      - {given: {"W[X]": 100 kip}, expect: notice}

  - id: asce7.code_sliding
    title: Sliding under the standard's loads
    clause: *clause
    topic: overturning
    per: [direction, code_combination]
    inputs:
      [listed_method, method, f_D: factor_on_D, f_W: factor_on_W, f_Eh: factor_on_Eh, rho,
       gamma_D: foundation_dead_factor, V_W: wind_base_shear, V_E: required_base_shear, W: sliding_weight,
       mu: friction_coefficient, R_p: passive_resistance, combines_reactions]
    applies: listed_method == method and f_D < 1 if known(W) or known(mu) and not usable(combines_reactions) else false
    otherwise: no sliding_weight is given, or not a combination in which dead load resists
    cases:
      - when: f_W > 0
        label: wind
        criterion: f_W * V_W <= mu * gamma_D * W + R_p
        message: It passes with {f_W * V_W - mu * gamma_D * W - R_p} more passive_resistance.
      - label: earthquake
        criterion: f_Eh * rho * V_E <= mu * gamma_D * W + R_p
        message: It passes with {f_Eh * rho * V_E - mu * gamma_D * W - R_p} more passive_resistance.
    verification: mechanics
    examples:
      - code: 7-05
        given: {V_W: 175 kip, W: 1000 kip, mu: 0.3, R_p: 10 kip}
        at: {code_combination: (6) 0.9D + 1.6W}
        expect: pass
        ratio: 1
      - code: 7-16
        given: {V_E: 200 kip, W: 1000 kip, mu: 0.3, R_p: 10 kip, rho: 1.3, SDS: 1.0, SDC: D, method: ASD}
        at: {code_combination: (10) 0.6D - 0.7Ev + 0.7Eh}
        expect: fail
        ratio: 1.230
      - {code: 7-16, given: {mu: 0.3}, at: *earthquake, expect: incomplete}
      - {expect: not_applicable}
      - {given: {listed_method: LRFD, f_D: 1, W: 1 kip}, expect: not_applicable}
      - given: {listed_method: ASD, method: ASD, f_D: 0.6, f_W: 0.6, gamma_D: 0.6, V_W: 150 kip, W: 1000 kip, mu: 0.3}
        expect: pass
        ratio: 0.500
