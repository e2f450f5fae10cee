format: 1

# Uplift at each support: under the standard's combinations of the unfactored reactions, and under the model's own.
rules:
  - id: asce7.has_uplift_results
    title: Whether there are reactions to check for uplift
    clause: &clause {7-02 to 7-22: 2.3 and 2.4}
    defines:
      name: has_uplift_results
      type: truth
      supply: Export the table Joint Reactions, with the gravity, wind and seismic cases or with the strength combinations.
    results_for: [overturning]
    inputs: [case_kind, R: reaction_z]
    formula: any(case_kind in ["wind", "seismic", "strength"] and known(R), over=[support, case])
    verification: mechanics
    examples:
      - tables: [[{case: A, case_kind: wind, R: 1 kip}]]
        expect: yes
      - {given: {case_kind: seismic, R: 1 kip}, expect: yes}
      - {given: {case_kind: strength, R: 1 kip}, expect: yes}
      - {given: {case_kind: gravity, R: 1 kip}, expect: no}
      - {given: {case_kind: wind}, expect: no}
      - {tables: [[{case: D, case_kind: gravity, R: 1 kip}, {case: W, case_kind: wind, R: 1 kip}]], expect: yes}

  - id: asce7.combines_reactions
    title: Whether the standard's combinations are applied to the reactions
    clause: *clause
    defines: {name: combines_reactions, type: truth}
    inputs: [has_uplift_results, combinations_from, case_kind, load: combined_as, cases_combinable]
    applies: >-
      has_uplift_results and (combinations_from == "code" if known(combinations_from)
      else any((usable(load) or case_kind in ["wind", "seismic"]) and load in ["wind", "seismic"], over=case))
    otherwise: there are no unfactored lateral reactions to combine, or the model's combinations are chosen
    cases:
      - {when: 'cases_combinable and any(load in ["wind", "seismic"], over=case)', formula: "true"}
      - incomplete: there is no unfactored wind or seismic case to combine; export them, or set combinations_from=model
    note: The model's own combinations do not take their place unless that is chosen, since they often lack 0.9D.
    verification: mechanics
    examples:
      - {tables: &cases [[{case: D, load: dead, reaction_z: 1 kip, case_kind: gravity}, {case: W, load: wind, reaction_z: 1 kip, case_kind: wind}]], expect: yes}
      - {given: {combinations_from: model}, tables: *cases, expect: not_applicable}
      - {tables: &own [[{case: D, load: dead, reaction_z: 1 kip, case_kind: gravity}, {case: U, load: none, reaction_z: 1 kip, case_kind: strength}]], expect: not_applicable}
      - {given: {combinations_from: code}, tables: *own, expect: incomplete}
      - {tables: [[{case: D, case_kind: gravity, load: dead, reaction_z: 1 kip}, {case: W, case_kind: unassigned, load: wind, reaction_z: 1 kip}]], given: {has_uplift_results: yes}, expect: yes}
      - {given: {has_uplift_results: yes}, tables: [[{case: A, case_kind: wind, case_load_type: mixed}]], expect: incomplete}
      - {given: {has_uplift_results: yes}, tables: [[{case: A, case_kind: seismic, case_load_type: mixed}]], expect: incomplete}

  - id: asce7.foundation_reduction
    title: Share of seismic overturning that reaches the soil
    clause: &reduction {7-02: 9.5.5.6 and 9.5.6.10, 7-05 to 7-22: 12.13.4}
    defines: {name: foundation_overturning_ratio, symbol: r, above: 0, at_most: 1}
    per: [direction]
    inputs: [foundation_reduction, system_family]
    cases:
      - {when: not foundation_reduction, label: not chosen, formula: 1}
      - {when: known(system_family) and system_family == "cantilever columns", label: cantilever columns, formula: 1}
      - label: equivalent lateral force
        formula: 0.75
        assume: the building is not an inverted pendulum or a cantilever column system
    verification: &forums {status: one source, source: engineers' discussions of 7-05 and 7-10 on Eng-Tips, unconfirmed: [7-02]}
    examples:
      - {expect: 1}
      - {given: {foundation_reduction: yes, system_family: cantilever columns}, expect: 1}
      - {given: {foundation_reduction: yes}, expect: 0.750}

  - id: asce7.case_foundation_reduction
    title: Share of a case's overturning that reaches the soil
    clause: *reduction
    defines: {name: case_overturning_ratio, symbol: r}
    per: [case]
    inputs: [foundation_reduction, load: combined_as, case_type, case_results, r_static: foundation_overturning_ratio]
    cases:
      - {when: not foundation_reduction or load != "seismic", label: no reduction, formula: 1}
      - when: known(case_type) and case_type == "static"
        label: equivalent lateral force
        formula: max(r_static, over=direction)
      - {when: known(case_results) and case_results == "magnitude", label: modal analysis, formula: 0.9}
      - {label: another kind of analysis, formula: 1}
    verification: *forums
    examples:
      - {given: {load: seismic, case_type: static}, expect: 1}
      - given: {foundation_reduction: yes}
        tables:
          - - {case: A, load: wind, case_type: static}
            - {case: B, load: seismic, case_type: static}
            - {case: C, load: seismic, case_type: spectrum, case_results: magnitude}
            - {case: D, load: seismic, case_type: history, case_results: envelope}
        expect: [1, 0.750, 0.900, 1]
      - {given: {foundation_reduction: yes, load: seismic, case_type: static, "system_family[X]": cantilever columns, "system_family[Y]": other}, expect: 1}

  - id: asce7.foundation_dead_factor
    title: Factor on dead load at the soil
    clause: {7-02: 9.5.2.7}
    defines: {name: foundation_dead_factor, symbol: gamma_D}
    per: [code_combination]
    inputs: [dead_load_factor]
    formula: dead_load_factor
    verification: unconfirmed
    examples:
      - {given: {dead_load_factor: 0.7, soil_without_Ev: yes}, expect: 0.70}

  - id: asce7.foundation_dead_factor
    title: Factor on dead load at the soil
    clause: {7-05 to 7-22: 12.4.2.2}
    defines: foundation_dead_factor
    per: [code_combination]
    inputs: [dead_load_factor, f_D: factor_on_D, f_Ev: factor_on_Ev, soil_without_Ev]
    cases:
      - {when: f_Ev < 0 and soil_without_Ev, label: without the upward seismic effect, formula: f_D}
      - formula: dead_load_factor
    verification: {status: one source, source: study notes on 7-05 and the ideCAD manual for 7-16, unconfirmed: [7-10]}
    examples:
      - {given: {f_D: 0.9, f_Ev: -1, SDS: 1.0, SDC: D}, expect: 0.70}
      - {given: {f_D: 0.9, f_Ev: -1, soil_without_Ev: yes}, expect: 0.90}
      - {given: {f_D: 1.2, f_Ev: 1, SDS: 1.0, SDC: D, soil_without_Ev: yes}, expect: 1.40}
      - {given: {f_D: 1, f_Ev: 0.525, SDS: 1.0, SDC: D, soil_without_Ev: yes}, expect: 1.105}

  - id: asce7.foundation_case_factor
    title: Signed factor on a lateral case at the foundations
    clause: *clause
    defines: {name: foundation_case_factor, symbol: gamma_h}
    per: [code_combination, case]
    inputs: [lateral_factor, lateral_signs, s: case_sign, moment_opposed, concurrent: forces_concurrent]
    applies: lateral_signs and not moment_opposed and (s > 0 or concurrent)
    otherwise: the case does not act with these signs
    formula: s * lateral_factor
    note: A spectrum or envelope is taken once, with the sign that lifts.
    verification: mechanics
    examples:
      - {given: {lateral_factor: 1.6, combined_as: wind}, expect: [1.60, -1.60, not_applicable, not_applicable]}
      - given: {lateral_factor: 1.3, combined_as: seismic, case_results: magnitude}
        expect: [1.30, not_applicable, not_applicable, not_applicable]

  - id: asce7.foundation_loadings
    title: The loadings on the foundations
    clause: *clause
    defines: {name: foundation_loadings, type: truth}
    per: [code_combination, case]
    inputs: [combines_reactions, gravity_combination, gamma_h: foundation_case_factor]
    applies: combines_reactions
    formula: stack(applying(gravity_combination), applying(gamma_h != 0))
    verification: mechanics
    examples:
      - tables: [[{case: D, combined_as: dead, reaction_z: 1 kip, case_kind: gravity}, {case: W, combined_as: wind, reaction_z: 1 kip, case_kind: wind}]]
        expect: [yes, yes, yes, yes, yes]   # 1.4D, 1.2D +/- W and 0.9D +/- W

  - id: asce7.support_gravity
    title: Factored gravity reaction
    clause: *clause
    defines: {name: support_gravity, symbol: P, unit: kip}
    per: [support, code_combination]
    inputs: [combines_reactions, R: reaction_z, load: combined_as, gamma_g: gravity_factor(dead_load_factor=foundation_dead_factor)]
    applies: combines_reactions
    cases:
      - when: >-
          count(known(R), over=case, where=load not in ["wind", "seismic", "none"])
          != count(load not in ["wind", "seismic", "none"], over=case)
        incomplete: a gravity case has no reaction here, or more than one, so the combinations cannot be summed
      - formula: applying(sum(applying(gamma_g) * R, over=case, where=load not in ["wind", "seismic", "none"]))
    verification: mechanics
    examples:
      - given: {combines_reactions: yes}
        tables: [[{case: D, load: dead, R: 100 kip}, {case: L, load: live, R: 50 kip}]]
        expect: [140 kip, 200 kip]
      - given: {combines_reactions: yes}
        tables: [[{case: D, load: dead, R: 100 kip}], [{case: L, load: live}]]
        expect: incomplete
      - given: {combines_reactions: yes, gamma_g: 0.9}
        tables:
          - - {case: A, load: dead, R: 100 kip}
            - {case: B, load: wind, R: 5 kip}
            - {case: C, load: seismic, R: 5 kip}
            - {case: D, load: none, R: 5 kip}
            - {case: E, load: none}
        expect: 90 kip

  - id: asce7.support_lift
    title: Factored upward force from a lateral case
    clause: *clause
    defines: {name: support_lift, symbol: T, unit: kip}
    per: [support, code_combination, case]
    inputs:
      [case, loadings: foundation_loadings, P: support_gravity, R: reaction_z, concurrent: forces_concurrent,
       gamma_h: foundation_case_factor, r: case_overturning_ratio]
    rows: [loadings]
    applies: applicable(P) if any(loadings, over=[code_combination, case]) else false
    cases:
      - {when: case == "", label: gravity alone, formula: 0 kip}
      - {when: concurrent, formula: -gamma_h * r * R}
      - {label: "a spectrum or envelope, taken upward", formula: gamma_h * r * abs(R)}
    verification: mechanics
    examples:
      - code: 7-16
        given: {SDS: 1.0, SDC: D, rho: 1.3, foundation_reduction: yes}
        tables:
          - - {case: D, case_kind: gravity, combined_as: dead, case_type: static, case_results: signed, R: 100 kip}
            - {case: E, case_kind: seismic, combined_as: seismic, case_type: static, case_results: signed, R: -40 kip}
            - {case: RS, case_kind: seismic, combined_as: seismic, case_type: spectrum, case_results: magnitude, R: 50 kip}
        at: {code_combination: (7) 0.9D - Ev + Eh}
        expect: [39.0 kip, -39.0 kip, 58.5 kip]
      - code: 7-16
        tables: &wind [[{case: D, case_kind: gravity, combined_as: dead, reaction_z: 100 kip}, {case: W, case_kind: wind, combined_as: wind, reaction_z: -90 kip}]]
        at: {code_combination: (1) 1.4D}
        expect: 0 kip
      - {given: {P: 90 kip, gamma_h: 1.3, case_results: magnitude}, tables: [[{case: RS, loadings: yes, R: -50 kip}]], expect: 65 kip}
      - {given: {P: 90 kip}, tables: [[{case: W, loadings: no}]], expect: not_applicable}

  - id: asce7.has_hold_down
    title: Whether anything is stated to hold the support down
    clause: *clause
    defines: {name: has_hold_down, type: truth}
    per: [support]
    inputs: [footing_weight, anchorage_strength]
    formula: known(footing_weight) or known(anchorage_strength)
    verification: mechanics
    examples:
      - {given: {footing_weight: 0 kip}, expect: yes}
      - {given: {anchorage_strength: 5 kip}, expect: yes}
      - {expect: no}

  - id: asce7.hold_down
    title: Factored weight of the footing, and the anchorage
    clause: *clause
    defines: {name: hold_down, symbol: H, unit: kip}
    per: [support, code_combination]
    inputs: [gamma_D: foundation_dead_factor, W_f: footing_weight, T_a: anchorage_strength]
    formula: (gamma_D * W_f if known(W_f) else 0 kip) + (T_a if known(T_a) else 0 kip)
    note: The footing is dead load, so it takes the same factor. The anchor rods and the footing itself are not checked.
    verification: mechanics
    examples:
      - {given: {gamma_D: 0.9, W_f: 144 kip, T_a: 20 kip}, expect: 149.6 kip}
      - {expect: 0 kip}

  - id: asce7.support_uplift
    title: Uplift at the support
    clause: *clause
    topic: overturning
    per: [support, code_combination, case]
    worst_of: [code_combination, case]
    inputs: [T: support_lift, P: support_gravity, H: hold_down, has_hold_down, gamma_D: foundation_dead_factor]
    rows: [T]
    applies: applicable(T)
    otherwise: there are no unfactored lateral reactions to combine, or the model's combinations are chosen
    cases:
      - when: has_hold_down or T <= P
        criterion: T <= P + H
        message: >-
          It passes with {max(T - P - H, over=[code_combination, case], where=usable(T - P - H))} more anchorage, or
          {max((T - P - H) / gamma_D, over=[code_combination, case], where=usable(T - P - H))} more footing weight.
      - label: nothing is stated to hold it down
        criterion: T - P <= 0 kip
        on_failure: incomplete
        message: >-
          It lifts by {T - P}. Give its footing_weight or anchorage_strength; a footing alone must weigh
          {max((T - P) / gamma_D, over=[code_combination, case], where=usable(T - P))}.
    verification: {status: published example, source: "Sloan-Kettering and North Shore reports, with their load factors corrected"}
    examples:
      - {code: 7-10 to 7-22, tables: *wind, expect: pass, ratio: 1}
      - {given: {T: 90.01 kip, P: 90 kip}, expect: incomplete}
      - {given: {T: 99 kip, P: 90 kip, gamma_D: 0.9, footing_weight: 10 kip}, expect: pass, ratio: 1}
      - {given: {T: 99.1 kip, P: 90 kip, gamma_D: 0.9, footing_weight: 10 kip}, expect: fail, ratio: 1.0010}
      - {given: {T: 502.7 kip, P: 189.63 kip, gamma_D: 0.9, footing_weight: 144 kip}, expect: fail, ratio: 1.575}
      - {given: {T: 99 kip, P: 90 kip, has_hold_down: no}, expect: incomplete}

  - id: asce7.least_dead_factor
    title: Factor on a footing's weight beside the model's own combinations
    clause: *clause
    defines: {name: footing_factor, symbol: gamma_f, above: 0, at_most: 1.4, usual: [0.3, 1], ask: yes}
    per: [case]
    inputs: [listed_method, method, gamma_D: foundation_dead_factor]
    formula: min(gamma_D, over=code_combination, where=listed_method == method)
    note: The least of any combination, since a row of results does not say which one it stands for.
    verification: mechanics
    examples:
      - {given: {SDC: A}, expect: 0.900}
      - {given: {SDS: 1.0, SDC: D, method: ASD}, expect: 0.460}

  - id: asce7.model_lift
    title: Net upward force under one of the model's combinations
    clause: *clause
    defines: {name: net_uplift, symbol: T, unit: kip}
    per: [support, case]
    inputs: [R: reaction_z, case_kind, case_type, case_results]
    rows: [R]
    applies: case_kind == "strength" or case_kind in ["unassigned", "service"] and known(case_type) and case_type == "combination" and usable(R)
    otherwise: not a combination of the model
    formula: abs(R) if known(case_results) and case_results == "magnitude" else -R
    verification: mechanics
    examples:
      - {given: {R: -5 kip, case_kind: strength}, expect: 5 kip}
      - {given: {R: 5 kip, case_kind: strength, case_results: magnitude}, expect: 5 kip}
      - {given: {R: 5 kip, case_kind: service, case_type: combination}, expect: -5 kip}
      - {given: {R: 5 kip, case_kind: unassigned, case_type: static}, expect: not_applicable}
      - {given: {R: -5 kip, case_kind: strength, case_results: magnitude}, expect: 5 kip}

  - id: asce7.model_uplift
    title: Uplift at the support, under the model's combinations
    clause: *clause
    topic: overturning
    per: [support, case]
    worst_of: [case]
    inputs: [T: net_uplift, R: reaction_z, case_kind, has_hold_down, W_f: footing_weight, T_a: anchorage_strength, gamma_f: footing_factor, combinations_from]
    rows: [T]
    applies: >-
      known(R) and case_kind == "strength" and not (known(combinations_from) and combinations_from == "code")
    otherwise: not a strength case with reactions
    cases:
      - when: has_hold_down and T > 0 kip
        criterion: T <= (gamma_f * W_f if known(W_f) else 0 kip) + (T_a if known(T_a) else 0 kip)
        message: >-
          It passes with {T - (gamma_f * W_f if known(W_f) else 0 kip) - (T_a if known(T_a) else 0 kip)} more anchorage,
          or factored footing weight.
      - criterion: T <= 0 kip
        on_failure: incomplete
        message: It lifts by {T}, and nothing is stated to hold it down. Give its footing_weight or anchorage_strength.
    assume: the model's strength combinations are taken as they are; the topic combinations checks that they include 0.9D or 0.6D
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {given: {R: -168.57 kip, case_kind: strength, W_f: 214.63 kip, SDC: A}, expect: pass, ratio: 0.873, source: Farquhar Park report}
      - {given: {R: -19 kip, case_kind: strength, W_f: 10 kip, T_a: 10 kip, gamma_f: 0.9}, expect: pass, ratio: 1}
      - {given: {R: -10.01 kip, case_kind: strength, T_a: 10 kip}, expect: fail, ratio: 1.0010}
      - {given: {R: 0 kip, case_kind: strength, W_f: 10 kip}, expect: pass}
      - {given: {R: -0.01 kip, case_kind: strength}, expect: incomplete}
      - {given: {R: -1 kip, case_kind: strength, combinations_from: code}, expect: not_applicable}
      - {given: {R: -1 kip, case_kind: wind}, expect: not_applicable}
      - {given: {R: -0.5 kip, case_kind: strength, T_a: 10 kip}, expect: pass, ratio: 0.0500}

  - id: asce7.support_case_count
    title: Number of strength cases in which the support has a reaction
    clause: *clause
    defines: {name: support_case_count, symbol: n}
    per: [support]
    inputs: [R: reaction_z, case_kind]
    formula: count(any(usable(R), over=step) and case_kind == "strength", over=case)
    verification: mechanics
    examples:
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}, {case: D, case_kind: gravity}]
          - - {support: A, case: U, R: 1 kip}
            - {support: A, case: V, R: 1 kip}
            - {support: B, case: U, R: 1 kip}
            - {support: B, case: D, R: 1 kip}
        expect: [2, 1]

  - id: asce7.support_cases
    title: Uplift is NOT CHECKED under every strength case
    clause: *clause
    topic: overturning
    quiet: yes
    per: [support]
    inputs: [n: support_case_count]
    applies: usable(n) and n > 0
    otherwise: the support has no reaction in a strength case
    criterion: n == max(n, over=support, where=usable(n))
    on_failure: notice
    message: It has reactions in {n} of the {max(n, over=support, where=usable(n))} strength cases that others have.
    verification: mechanics
    examples:
      - {tables: [[{support: A, n: 2}, {support: B, n: 1}, {support: C, n: 0}]], expect: [pass, notice, not_applicable]}

  - id: asce7.unchecked_uplift
    title: Uplift under a combination that is not a strength case
    clause: *clause
    topic: overturning
    quiet: yes
    per: [support, case]
    worst_of: [case]
    inputs: [T: net_uplift, R: reaction_z, case_kind]
    rows: [T]
    applies: usable(R) and case_kind in ["unassigned", "service"] and applicable(T)
    otherwise: not a combination outside the strength cases
    criterion: T <= 0 kip
    on_failure: notice
    message: It lifts by {T}. If the combination is designed for, name it in strength_cases.
    verification: mechanics
    examples:
      - {given: {R: 0 kip, case_kind: service, case_type: combination}, expect: pass}
      - {given: {R: -0.01 kip, case_kind: unassigned, case_type: combination}, expect: notice}
      - {given: {R: -1 kip, case_kind: strength}, expect: not_applicable}

  - id: asce7.uplift_directions
    title: Uplift is NOT CHECKED in one direction
    clause: *clause
    topic: overturning
    quiet: yes
    per: [direction]
    inputs: [direction, combines_reactions, load: combined_as, axis: case_direction]
    applies: usable(combines_reactions)
    otherwise: the standard's combinations are not applied to the reactions
    criterion: any(load in ["wind", "seismic"] and (not known(axis) or axis in [direction, "both"]), over=case)
    on_failure: notice
    message: No wind or seismic case acts along {direction}, so the verdict says nothing of that direction.
    verification: mechanics
    examples:
      - {given: {combines_reactions: yes}, tables: [[{case: A, load: wind, axis: X}, {case: B, load: dead, axis: Y}]], expect: [pass, notice]}
      - {given: {combines_reactions: yes}, tables: [[{case: A, load: seismic, axis: both}]], expect: pass}
